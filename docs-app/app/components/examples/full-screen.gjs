import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';
import './full-screen.css';

class FullScreenModal extends Modal {
  containerClassNames = 'full-screen-modal';
  closeLabel = 'Leave';
}

export default class FullScreen extends Component {
  @tracked isOpen = false;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  <template>
    <button type="button" {{on "click" this.open}}>Go full screen</button>

    {{#if this.isOpen}}
      <FullScreenModal @onClose={{this.close}}>
        <h2>Nothing but sky</h2>
      </FullScreenModal>
    {{/if}}
  </template>
}
