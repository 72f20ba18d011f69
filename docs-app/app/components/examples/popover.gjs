import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { ModalDialog } from 'ember-aloft';

export default class Popover extends Component {
  @tracked isOpen = false;

  toggle = () => (this.isOpen = !this.isOpen);
  close = () => (this.isOpen = false);

  <template>
    <button
      id="share"
      type="button"
      aria-haspopup="dialog"
      aria-expanded="{{this.isOpen}}"
      {{on "click" this.toggle}}
    >Share</button>

    {{#if this.isOpen}}
      <ModalDialog
        @tetherTarget="#share"
        @placement="bottom"
        @gap={{8}}
        @hasOverlay={{false}}
        @clickOutsideToClose={{true}}
        @onClose={{this.close}}
      >
        <h2>Share this flight</h2>
        <label>Email <input type="email" name="email" /></label>
        <button type="button" {{on "click" this.close}}>Done</button>
      </ModalDialog>
    {{/if}}
  </template>
}
