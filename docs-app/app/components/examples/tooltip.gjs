import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { tether } from 'ember-aloft';
import './tooltip.css';

export default class Tooltip extends Component {
  @tracked target = null;

  show = (event) => (this.target = event.currentTarget);
  hide = () => (this.target = null);
  hideOnEscape = (event) => event.key === 'Escape' && this.hide();

  <template>
    <button
      type="button"
      aria-describedby={{if this.target "archive-tip"}}
      {{on "pointerenter" this.show}}
      {{on "pointerleave" this.hide}}
      {{on "focus" this.show}}
      {{on "blur" this.hide}}
      {{on "keydown" this.hideOnEscape}}
    >Archive</button>

    {{#if this.target}}
      <div
        id="archive-tip"
        role="tooltip"
        class="tooltip"
        {{tether this.target placement="top" gap=10}}
      >Moves the thread out of your inbox</div>
    {{/if}}
  </template>
}
