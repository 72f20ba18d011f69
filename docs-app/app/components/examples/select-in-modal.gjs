import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { ModalDialog, tether } from 'ember-aloft';
import Menu from './menu.gjs';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const TIMES = ['05:00', '05:30', '06:00', '06:30', '07:00', '18:30', '19:00'];

class Select extends Component {
  @tracked trigger = null;
  @tracked value = TIMES[0];

  toggle = (event) =>
    (this.trigger = this.trigger ? null : event.currentTarget);
  close = () => (this.trigger = null);

  choose = (value) => {
    this.value = value;
    this.close();
  };

  <template>
    <button
      type="button"
      class="select"
      aria-haspopup="menu"
      aria-expanded={{if this.trigger "true" "false"}}
      {{on "click" this.toggle}}
    >{{@label}} <b>{{this.value}}</b></button>

    {{#if this.trigger}}
      <Menu
        @items={{TIMES}}
        @onChoose={{this.choose}}
        @onClose={{this.close}}
        aria-label={{@label}}
        {{tether
          this.trigger
          placement="bottom-start"
          gap=4
          matchTriggerWidth=true
          fitHeight=true
          hideWhenDetached=true
        }}
      />
    {{/if}}
  </template>
}

export default class SelectInModal extends Component {
  @tracked isOpen = false;

  open = () => (this.isOpen = true);
  close = () => (this.isOpen = false);

  <template>
    <button type="button" {{on "click" this.open}}>Set launch times</button>

    {{#if this.isOpen}}
      <ModalDialog @onClose={{this.close}} @translucentOverlay={{true}}>
        <h2>Launch times</h2>
        <div class="scroller">
          {{#each DAYS as |day|}}
            <Select @label="{{day}}, first launch" />
            <Select @label="{{day}}, second launch" />
          {{/each}}
        </div>
        <button type="button" {{on "click" this.close}}>Done</button>
      </ModalDialog>
    {{/if}}
  </template>
}
