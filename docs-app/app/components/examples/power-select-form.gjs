import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';
import PowerSelect from 'ember-power-select/components/power-select';
import 'ember-basic-dropdown/styles';
import 'ember-power-select/styles';

const SITES = ['Albuquerque', 'Bagan', 'Bristol', 'Cappadocia', 'Luxor'];

export default class PowerSelectForm extends Component {
  @tracked isOpen = false;
  @tracked trip = { name: 'Sunrise', site: SITES[0] };
  // The form's own choice, which reaches the trip only on Save.
  @tracked site;

  open = () => {
    this.site = this.trip.site;
    this.isOpen = true;
  };

  close = () => (this.isOpen = false);
  choose = (site) => (this.site = site);

  save = (event) => {
    event.preventDefault();
    const name = new FormData(event.target).get('trip').trim();
    this.trip = { name, site: this.site };
    this.close();
  };

  <template>
    <button type="button" {{on "click" this.open}}>Plan a trip</button>
    <output>{{this.trip.name}} in {{this.trip.site}}</output>

    {{#if this.isOpen}}
      <Modal @onClose={{this.close}}>
        <h2>Plan a trip</h2>
        <form {{on "submit" this.save}}>
          <label>Name
            <input
              name="trip"
              value={{this.trip.name}}
              required
              pattern=".*\S.*"
              title="More than spaces"
            /></label>
          <PowerSelect
            @labelText="Launch site"
            @options={{SITES}}
            @selected={{this.site}}
            @onChange={{this.choose}}
            @searchEnabled={{true}}
            as |site|
          >{{site}}</PowerSelect>
          <footer>
            <button type="button" {{on "click" this.close}}>Cancel</button>
            <button type="submit">Save</button>
          </footer>
        </form>
      </Modal>
    {{/if}}
  </template>
}
