import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';

export default class ConfirmDialog extends Component {
  @tracked isAsking = false;
  @tracked drafts = 3;

  ask = () => (this.isAsking = true);
  cancel = () => (this.isAsking = false);

  discard = () => {
    this.drafts = 0;
    this.isAsking = false;
  };

  <template>
    <button type="button" {{on "click" this.ask}}>Discard drafts</button>
    <output>{{this.drafts}} drafts</output>

    {{#if this.isAsking}}
      <Modal
        @onClose={{this.cancel}}
        @translucentOverlay={{true}}
        @closeOnOverlayClick={{false}}
        @animatable={{true}}
        role="alertdialog"
        aria-describedby="discard-warning"
      >
        <h2>Discard all drafts?</h2>
        <p id="discard-warning">They cannot be recovered afterwards.</p>
        <div class="actions">
          <button type="button" {{on "click" this.cancel}}>Keep them</button>
          <button type="button" class="primary" {{on "click" this.discard}}>
            Discard
          </button>
        </div>
      </Modal>
    {{/if}}
  </template>
}
