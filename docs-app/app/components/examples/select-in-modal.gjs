import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { Menu, Modal } from 'ember-aloft';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const TIMES = ['05:00', '05:30', '06:00', '06:30', '07:00', '18:30', '19:00'];

class Select extends Component {
  @tracked value = TIMES[0];

  isChosen = (value) => value === this.value;
  choose = (value) => (this.value = value);

  <template>
    <Menu
      @matchTriggerWidth={{true}}
      @initialFocus="[aria-checked=true]"
      as |m|
    >
      <button type="button" class="select" {{m.trigger}}>
        {{@label}}
        <b>{{this.value}}</b>
      </button>
      <m.Content>
        {{#each TIMES as |time|}}
          <button
            type="button"
            {{m.item radio=true checked=(this.isChosen time)}}
            {{on "click" (fn this.choose time)}}
          >
            {{time}}
          </button>
        {{/each}}
      </m.Content>
    </Menu>
  </template>
}

export default class SelectInModal extends Component {
  @tracked isOpen = false;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  <template>
    <button type="button" {{on "click" this.open}}>Set launch times</button>

    {{#if this.isOpen}}
      <Modal @onClose={{this.close}}>
        <header><h2>Launch times</h2></header>
        <div class="rows">
          {{#each DAYS as |day|}}
            <Select @label="{{day}}, first launch" />
            <Select @label="{{day}}, second launch" />
          {{/each}}
        </div>
        <footer>
          <button type="button" {{on "click" this.close}}>Done</button>
        </footer>
      </Modal>
    {{/if}}
  </template>
}
