import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import Tether from 'ember-aloft/tether';
import { modifier } from 'ember-modifier';

export default class TetherEvents extends Component {
  @tracked report = 'Scroll the box';

  attach = modifier((box) => {
    const tether = new Tether({
      element: box.querySelector('.chip'),
      target: box.querySelector('.anchor'),
      attachment: 'top center',
      targetAttachment: 'bottom center',
      constraints: [{ to: 'scrollParent', attachment: 'together' }],
      bodyElement: false,
    });

    tether.on('update', ({ attachment }) => {
      this.report = `update: attached by its ${attachment.top}`;
    });

    return () => tether.destroy();
  });

  <template>
    <div
      class="scroll-box"
      tabindex="0"
      role="group"
      aria-label="Scrolling box"
      {{this.attach}}
    >
      <div class="anchor">Target</div>
      <div class="chip">Element</div>
    </div>
    <output>{{this.report}}</output>
  </template>
}
