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
  @tracked site = SITES[0];
  @tracked result = 'Nothing planned';

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);
  choose = (site) => (this.site = site);

  save = (event) => {
    event.preventDefault();
    this.result = `${new FormData(event.target).get('trip')} in ${this.site}`;
    this.close();
  };

  <template>
    <button type="button" {{on "click" this.open}}>Plan a trip</button>
    <output>{{this.result}}</output>

    {{#if this.isOpen}}
      <Modal
        @onClose={{this.close}}
        @translucentOverlay={{true}}
        @clickOutsideToClose={{true}}
      >
        <h2>Plan a trip</h2>
        <form {{on "submit" this.save}}>
          <label>Name <input name="trip" value="Sunrise" required /></label>
          <PowerSelect
            @labelText="Launch site"
            @options={{SITES}}
            @selected={{this.site}}
            @onChange={{this.choose}}
            @searchEnabled={{true}}
            as |site|
          >{{site}}</PowerSelect>
          <div class="actions">
            <button type="button" {{on "click" this.close}}>Cancel</button>
            <button type="submit" class="primary">Save</button>
          </div>
        </form>
      </Modal>
    {{/if}}
  </template>
}
