import { registerDestructor } from '@ember/destroyable';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';

export default class UnsavedChanges extends Component {
  @service modalDialog;

  @tracked isOpen = false;
  @tracked note = 'Bring gloves';
  @tracked draft;

  open = () => {
    this.draft = this.note;
    this.isOpen = true;
  };

  type = (event) => (this.draft = event.target.value);

  askToClose = async () => {
    // The question closes if this component goes, as it does on Back.
    const asking = new AbortController();
    registerDestructor(this, () => asking.abort());

    const mayClose =
      this.draft === this.note ||
      (await this.modalDialog.confirm({
        title: 'Discard your changes?',
        confirmLabel: 'Discard',
        cancelLabel: 'Keep editing',
        destructive: true,
        signal: asking.signal,
      }));
    if (mayClose) this.isOpen = false;
  };

  save = (event) => {
    event.preventDefault();
    this.note = this.draft;
    this.isOpen = false;
  };

  <template>
    <button type="button" {{on "click" this.open}}>Edit the note</button>
    <output>{{this.note}}</output>

    {{#if this.isOpen}}
      <Modal @onClose={{this.askToClose}} @closeLabel="Close">
        <form {{on "submit" this.save}}>
          <header><h2>Edit the note</h2></header>
          <label>Text
            <input value={{this.draft}} {{on "input" this.type}} /></label>
          <footer>
            <button type="button" {{on "click" this.askToClose}}>Cancel</button>
            <button type="submit">Save</button>
          </footer>
        </form>
      </Modal>
    {{/if}}
  </template>
}
