import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu } from 'ember-aloft';

const ITEMS = ['Rename', 'Duplicate', 'Archive'];

// The menu renders into the body here, so these are page coordinates.
function centredToTheRight(trigger, content) {
  const { top, right, height } = trigger.getBoundingClientRect();
  return {
    style: {
      top: scrollY + top + (height - content.offsetHeight) / 2,
      left: scrollX + right + 8,
    },
  };
}

export default class SideMenu extends Component {
  @tracked chosen = 'Nothing chosen';

  choose = (item) => (this.chosen = item);

  <template>
    <Menu @calculatePosition={{centredToTheRight}} as |m|>
      <button type="button" {{m.trigger}}>Actions</button>
      <m.Content>
        {{#each ITEMS as |item|}}
          <button type="button" {{m.item}} {{on "click" (fn this.choose item)}}>
            {{item}}
          </button>
        {{/each}}
      </m.Content>
    </Menu>
    <output>{{this.chosen}}</output>
  </template>
}
