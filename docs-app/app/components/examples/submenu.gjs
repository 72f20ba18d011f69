import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu } from 'ember-aloft';

const FOLDERS = ['Billing', 'Crew', 'Weather'];

export default class Submenu extends Component {
  @tracked folder = 'Inbox';

  moveTo = (folder) => (this.folder = folder);

  <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>Message</button>
      <m.Content>
        <button
          type="button"
          {{m.item}}
          {{on "click" (fn this.moveTo "Archive")}}
        >Archive</button>
        <m.Sub as |sub|>
          <button type="button" {{sub.trigger}}>Move to</button>
          <sub.Content>
            {{#each FOLDERS as |folder|}}
              <button
                type="button"
                {{sub.item}}
                {{on "click" (fn this.moveTo folder)}}
              >{{folder}}</button>
            {{/each}}
          </sub.Content>
        </m.Sub>
      </m.Content>
    </Menu>
    <output>In {{this.folder}}</output>
  </template>
}
