import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu } from 'ember-aloft';

const FILES = ['logbook.csv', 'route.gpx'];
const ACTIONS = ['Open', 'Download', 'Share'];

export default class ContextMenu extends Component {
  @tracked result = 'Right click a file, or press and hold it';

  run = (action, file) => (this.result = `${action} ${file}`);

  <template>
    <Menu as |m|>
      {{#each FILES as |file|}}
        <div class="file" tabindex="0" {{m.contextTrigger file}}>{{file}}</div>
      {{/each}}
      <m.Content>
        {{#each ACTIONS as |name|}}
          <button
            type="button"
            {{m.item}}
            {{on "click" (fn this.run name m.data)}}
          >{{name}}</button>
        {{/each}}
      </m.Content>
    </Menu>
    <output>{{this.result}}</output>
  </template>
}
