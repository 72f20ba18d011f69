import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { EmberTether } from 'ember-aloft';
import Menu from './menu.gjs';

const ITEMS = ['Rename', 'Duplicate', 'Archive'];

// <EmberTether> renders into the body here, so these are page coordinates.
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
  @tracked trigger = null;
  @tracked chosen = 'Nothing chosen';

  toggle = (event) =>
    (this.trigger = this.trigger ? null : event.currentTarget);
  close = () => (this.trigger = null);

  choose = (item) => {
    this.chosen = item;
    this.close();
  };

  <template>
    <button
      type="button"
      aria-haspopup="menu"
      aria-expanded={{if this.trigger "true" "false"}}
      {{on "click" this.toggle}}
    >Actions</button>
    <output>{{this.chosen}}</output>

    {{#if this.trigger}}
      <EmberTether
        @target={{this.trigger}}
        @calculatePosition={{centredToTheRight}}
      >
        <Menu
          @items={{ITEMS}}
          @onChoose={{this.choose}}
          @onClose={{this.close}}
          aria-label="Actions"
        />
      </EmberTether>
    {{/if}}
  </template>
}
