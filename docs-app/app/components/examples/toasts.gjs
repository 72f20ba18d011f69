import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';
import './toasts.css';

export default class Toasts extends Component {
  @tracked isOpen = false;
  @tracked toast = null;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);
  send = () => (this.toast = 'The invitation is on its way.');
  dismiss = () => (this.toast = null);

  <template>
    <button type="button" {{on "click" this.open}}>Invite the crew</button>

    {{#if this.isOpen}}
      <Modal @onClose={{this.close}} @closeLabel="Close">
        <h2>Invite the crew</h2>
        <p>The toast can be clicked, and Tab reaches it.</p>
        <footer>
          <button type="button" {{on "click" this.send}}>Send</button>
        </footer>
      </Modal>
    {{/if}}

    {{! In an app, this goes in the application template. }}
    <div class="toasts" role="status" data-aloft-keep>
      {{#if this.toast}}
        <div class="toast">
          {{this.toast}}
          <button type="button" {{on "click" this.dismiss}}>Dismiss</button>
        </div>
      {{/if}}
    </div>
  </template>
}
