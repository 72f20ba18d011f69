import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { ModalDialog } from 'ember-aloft';
import './drawer.css';

export default class Drawer extends Component {
  @tracked isOpen = false;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  <template>
    <button type="button" {{on "click" this.open}}>Open the drawer</button>

    {{#if this.isOpen}}
      <ModalDialog
        @onClose={{this.close}}
        @translucentOverlay={{true}}
        @targetAttachment="none"
        @animatable={{true}}
        class="drawer"
      >
        <h2>Flight notes</h2>
        <p>It slides out again after the template has removed it.</p>
        <button type="button" {{on "click" this.close}}>Close</button>
      </ModalDialog>
    {{/if}}
  </template>
}
