import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { Modal } from 'ember-aloft';

export default class Balloon extends Component {
  @service router;

  isClosing = false;

  // Neither way adds to the history, so Back does not open the dialog again.
  close = () => {
    // Going back takes a moment, and a second Escape would go back twice.
    if (this.isClosing) return;
    this.isClosing = true;
    if (this.args.model.cameFromPage) history.back();
    else this.router.replaceWith('page.index');
  };

  <template>
    {{! After a reload, the dialog cannot know which link opened it. }}
    <Modal @onClose={{this.close}} @returnFocus="#open-{{@model.id}}">
      <h2>{{@model.name}}</h2>
      <p>It is lifted by {{@model.lift}}.</p>
      <p>This dialog has a URL. Reload the page, or go back.</p>
      <footer>
        <button type="button" {{on "click" this.close}}>Close</button>
      </footer>
    </Modal>
  </template>
}
