import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Popover } from 'ember-aloft';

export default class PopoverInForm extends Component {
  @tracked seats = '2';
  @tracked result = 'Not searched';

  setSeats = (event) => (this.seats = event.target.value || '1');

  search = (event) => {
    event.preventDefault();
    const data = new FormData(event.target);
    this.result = `${data.get('seats')} seats from ${data.get('site')}`;
  };

  <template>
    <form {{on "submit" this.search}}>
      <label>Launch site <input name="site" value="Bristol" required /></label>

      <Popover @renderInPlace={{true}} as |popover|>
        <button type="button" {{popover.trigger}}>Seats: {{this.seats}}</button>
        <popover.Content>
          <label>
            How many?
            <input
              type="number"
              name="seats"
              min="1"
              value={{this.seats}}
              {{on "change" this.setSeats}}
            />
          </label>
          <button type="button" {{on "click" popover.close}}>Done</button>
        </popover.Content>
        {{#unless popover.isOpen}}
          <input type="hidden" name="seats" value={{this.seats}} />
        {{/unless}}
      </Popover>

      <button type="submit">Find flights</button>
    </form>
    <output>{{this.result}}</output>
  </template>
}
