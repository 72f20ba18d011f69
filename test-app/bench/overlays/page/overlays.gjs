// The same two overlays, as ember-aloft's and as the browser's own.
import { on } from '@ember/modifier';
import { Modal, Popover } from 'ember-aloft';
import { range, state } from './state';

const open = () => (state.isOpen = true);
const close = () => (state.isOpen = false);
const showModal = () => document.querySelector('dialog').showModal();

customElements.define('bench-panel', class extends HTMLElement {});

const Form = <template>
  <h2>Edit the order</h2>
  {{! template-lint-disable no-autofocus-attribute }}
  <label>Name <input class="first" autofocus /></label>
  <label>Notes <input class="second" /></label>
  <button type="button">Cancel</button>
  <button type="button">Save</button>
</template>;

/** 5,000 nodes, at five to a paragraph. */
const Paragraphs = <template>
  {{#each (range 1000)~}}
    <p><b>Some</b><a href="#top">text</a></p>
  {{~/each}}
</template>;

const Choices = <template>
  <div class="long">
    {{#each (range 2000) as |index|}}
      <label><input type={{@type}} name="choice" /> Choice {{index}}</label>
    {{/each}}
  </div>
</template>;

/** What a modal can hold. */
export const CONTENTS = {
  form: Form,
  paragraphs: <template>
    <Form />
    <div class="long"><Paragraphs /></div>
  </template>,
  customElement: <template>
    <Form />
    <bench-panel class="long"><Paragraphs /></bench-panel>
  </template>,
  // These have no `autofocus`, so the modal has to find its first control.
  checkboxes: <template><Choices @type="checkbox" /></template>,
  radios: <template><Choices @type="radio" /></template>,
};

export const OVERLAYS = {
  aloft: <template>
    <button type="button" id="open-modal" {{on "click" open}}>Edit</button>
    {{#if state.isOpen}}
      <Modal
        class="modal"
        @onClose={{close}}
        @translucentOverlay={{true}}
        @animatable={{state.isAnimated}}
      ><state.Content /></Modal>
    {{/if}}
    <Popover as |popover|>
      <button
        type="button"
        id="open-popover"
        {{popover.trigger}}
      >Filter</button>
      <popover.Content class="popover"><Form /></popover.Content>
    </Popover>
  </template>,

  native: <template>
    <button type="button" id="open-modal" {{on "click" showModal}}>Edit</button>
    <dialog class="modal"><state.Content /></dialog>
    <button
      type="button"
      id="open-popover"
      popovertarget="native-popover"
    >Filter</button>
    <div id="native-popover" class="popover" popover><Form /></div>
  </template>,
};
