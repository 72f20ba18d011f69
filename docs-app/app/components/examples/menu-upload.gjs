import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu, Modal } from 'ember-aloft';

export default class MenuUpload extends Component {
  @tracked fileName = 'No file';
  @tracked isHelping = false;

  pick = (event) => (this.fileName = event.target.files[0].name);
  openHelp = () => (this.isHelping = true);
  closeHelp = () => (this.isHelping = false);

  <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>Import</button>
      <m.Content>
        <label {{m.item}}>
          Choose a file…
          <input type="file" hidden {{on "change" this.pick}} />
        </label>

        <button type="button" {{m.item}} {{on "click" this.openHelp}}>
          Which files work?
        </button>
        {{#if this.isHelping}}
          <Modal @onClose={{this.closeHelp}} @closeLabel="Close">
            <h2>Which files work?</h2>
            <p>Any will do. This example only reads the name.</p>
          </Modal>
        {{/if}}
      </m.Content>
    </Menu>
    <output>{{this.fileName}}</output>
  </template>
}
