import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Modal } from 'ember-aloft';

export default class EditForm extends Component {
  @tracked isOpen = false;
  @tracked email = 'crew@example.com';

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  save = (event) => {
    event.preventDefault();
    this.email = new FormData(event.target).get('email');
    this.close();
  };

  <template>
    <button type="button" {{on "click" this.open}}>Edit the contact</button>
    <output>{{this.email}}</output>

    {{#if this.isOpen}}
      <Modal @onClose={{this.close}} @closeLabel="Close">
        <form {{on "submit" this.save}}>
          <header>
            <h2>Edit the contact</h2>
            <p>We write here if the weather turns.</p>
          </header>
          <label>
            Email
            <input type="email" name="email" value={{this.email}} required />
          </label>
          <footer>
            <button type="button" {{on "click" this.close}}>Cancel</button>
            <button type="submit">Save</button>
          </footer>
        </form>
      </Modal>
    {{/if}}
  </template>
}
