import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';

export default class FirstDialog extends Component {
  @tracked isOpen = false;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  <template>
    <button type="button" {{on "click" this.open}}>Open a dialog</button>

    {{#if this.isOpen}}
      <Modal @onClose={{this.close}} @closeLabel="Close">
        <h2>You are aloft</h2>
        <p>Focus stays in here, the page is locked, and Escape closes.</p>
        <footer>
          <button type="button" {{on "click" this.close}}>Back down</button>
        </footer>
      </Modal>
    {{/if}}
  </template>
}
