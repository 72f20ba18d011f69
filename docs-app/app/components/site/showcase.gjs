import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { trustHTML } from '@ember/template';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { tether } from 'ember-aloft';
import highlightTemplate from './highlight-template.js';
import '../examples/tooltip.css';

// Clockwise, which is the order that the arrow keys take.
const PLACEMENTS = [
  ...['top-start', 'top', 'top-end'],
  ...['right-start', 'right', 'right-end'],
  ...['bottom-end', 'bottom', 'bottom-start'],
  ...['left-end', 'left', 'left-start'],
];

export default class Showcase extends Component {
  @tracked placement = 'top';

  get template() {
    return `<div {{tether target placement="${this.placement}" gap=12}}>`;
  }

  choose = (placement) => (this.placement = placement);
  isChosen = (placement) => placement === this.placement;

  <template>
    <div class="showcase" data-example="showcase">
      <fieldset class="showcase-sky" aria-label="Placement">
        {{#each PLACEMENTS as |placement|}}
          <input
            type="radio"
            name="placement"
            value={{placement}}
            aria-label={{placement}}
            checked={{this.isChosen placement}}
            {{on "change" (fn this.choose placement)}}
          />
        {{/each}}
        <div id="showcase-target"><img src="logo.svg" alt="" /></div>
        <div
          class="tooltip"
          {{tether
            "#showcase-target"
            placement=this.placement
            gap=12
            hideWhenDetached=true
          }}
        >Aloft</div>
      </fieldset>
      <code class="showcase-code">{{trustHTML
          (highlightTemplate this.template)
        }}</code>
    </div>
  </template>
}
