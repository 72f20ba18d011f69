import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu } from 'ember-aloft';

const ITEMS = ['Drop a pin', 'Measure from here', 'Show the wind'];

export default class ContextMenu extends Component {
  @tracked point = null;
  @tracked chosen = 'Nothing chosen';

  open = (event) => {
    event.preventDefault();
    const area = event.currentTarget;
    const { left, top } = area.getBoundingClientRect();
    const [x, y] = [event.clientX - left, event.clientY - top];

    // The point is kept relative to the area, so it scrolls with it.
    this.point = {
      contextElement: area,
      getBoundingClientRect() {
        const { left, top } = area.getBoundingClientRect();
        return new DOMRect(left + x, top + y, 0, 0);
      },
    };
  };

  close = () => (this.point = null);
  choose = (item) => (this.chosen = item);

  <template>
    <button type="button" class="area" {{on "contextmenu" this.open}}>
      Right-click or long-press here, or press Shift+F10
    </button>
    <output>{{this.chosen}}</output>

    <Menu
      @target={{this.point}}
      @gap={{0}}
      @open={{if this.point true false}}
      @onOpenChange={{this.close}}
      as |m|
    >
      <m.Content aria-label="Map">
        {{#each ITEMS as |item|}}
          <button type="button" {{m.item}} {{on "click" (fn this.choose item)}}>
            {{item}}
          </button>
        {{/each}}
      </m.Content>
    </Menu>
  </template>
}
