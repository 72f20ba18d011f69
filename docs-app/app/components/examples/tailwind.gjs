import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';
import './tailwind.css';

export default class Tailwind extends Component {
  @tracked isOpen = false;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  <template>
    <button type="button" {{on "click" this.open}}>Open with utilities</button>

    {{#if this.isOpen}}
      <Modal
        @onClose={{this.close}}
        @overlayClass="bg-sky-950/60 backdrop-blur-sm"
        class="w-80 rounded-3xl p-8 text-center"
      >
        <h2 class="text-2xl">Cleared to fly</h2>
        <p>The wind is 6 knots, from the west.</p>
        <button
          type="button"
          class="w-full rounded-full border-0 bg-sky-700 text-white"
          {{on "click" this.close}}
        >Good</button>
      </Modal>
    {{/if}}
  </template>
}
