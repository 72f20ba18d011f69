import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';

export default class StackedModals extends Component {
  @tracked isEditing = false;
  @tracked isReading = false;

  setEditing = (isOpen) => (this.isEditing = isOpen);
  setReading = (isOpen) => (this.isReading = isOpen);

  <template>
    <button type="button" {{on "click" (fn this.setEditing true)}}>
      Book a flight
    </button>

    {{#if this.isEditing}}
      <Modal @onClose={{fn this.setEditing false}}>
        <h2>Book a flight</h2>
        <label>Passenger <input name="passenger" /></label>
        <label>Launch site <input name="site" /></label>
        <footer>
          <button type="button" {{on "click" (fn this.setReading true)}}>
            Read the terms
          </button>
          <button
            type="button"
            {{on "click" (fn this.setEditing false)}}
          >Book</button>
        </footer>

        {{#if this.isReading}}
          <Modal @onClose={{fn this.setReading false}} class="narrow">
            <h2>Terms</h2>
            <p>We land where the wind takes us.</p>
            <button type="button" {{on "click" (fn this.setReading false)}}>
              Understood
            </button>
          </Modal>
        {{/if}}
      </Modal>
    {{/if}}
  </template>
}
