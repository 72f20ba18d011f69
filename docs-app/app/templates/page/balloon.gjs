import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { Modal } from 'ember-aloft';

export default class Balloon extends Component {
  @service router;

  close = () => this.router.transitionTo('page.index');

  <template>
    <Modal
      @onClose={{this.close}}
      @translucentOverlay={{true}}
      @animatable={{true}}
    >
      <h2>{{@model.name}}</h2>
      <p>It is lifted by {{@model.lift}}.</p>
      <p>This dialog has a URL. Reload the page, or go back.</p>
      <button type="button" {{on "click" this.close}}>Close</button>
    </Modal>
  </template>
}
