import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';
import './drop-in.css';

export default class DropIn extends Component {
  @tracked isOpen = false;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  <template>
    <button type="button" {{on "click" this.open}}>Drop in</button>

    {{#if this.isOpen}}
      <Modal @onClose={{this.close}} @closeLabel="Close" class="drop-in">
        <h2>Flight notes</h2>
        <p>It floats away after the template has removed it.</p>
      </Modal>
    {{/if}}
  </template>
}
