import { registerDestructor } from '@ember/destroyable';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu } from 'ember-aloft';

export default class RowMenus extends Component {
  @service modalDialog;

  @tracked flights = [
    { site: 'Bagan', time: '05:30' },
    { site: 'Bristol', time: '06:00' },
    { site: 'Luxor', time: '05:00' },
  ];

  duplicate = (flight) => (this.flights = [...this.flights, { ...flight }]);

  remove = async (flight) => {
    // The question closes if this component goes, as it does on Back.
    const asking = new AbortController();
    registerDestructor(this, () => asking.abort());

    const isSure = await this.modalDialog.confirm({
      title: `Delete the flight from ${flight.site}?`,
      confirmLabel: 'Delete',
      destructive: true,
      signal: asking.signal,
    });
    if (isSure) this.flights = this.flights.filter((each) => each !== flight);
  };

  <template>
    <Menu @placement="bottom-end" as |m|>
      <table>
        <thead>
          <tr><th>Site</th><th>Time</th><th>Actions</th></tr>
        </thead>
        <tbody>
          {{#each this.flights as |flight|}}
            <tr>
              <td>{{flight.site}}</td>
              <td>{{flight.time}}</td>
              <td>
                <button
                  type="button"
                  aria-label="Actions for {{flight.site}}"
                  {{m.trigger flight}}
                >…</button>
              </td>
            </tr>
          {{/each}}
        </tbody>
      </table>

      <m.Content>
        <button
          type="button"
          {{m.item}}
          {{on "click" (fn this.duplicate m.data)}}
        >Duplicate</button>
        <button
          type="button"
          data-destructive
          {{m.item}}
          {{on "click" (fn this.remove m.data)}}
        >Delete</button>
      </m.Content>
    </Menu>
  </template>
}
