import { on } from '@ember/modifier';
import { find, focus } from '@ember/test-helpers';
import { Tooltip } from 'ember-aloft';
import { findTooltip } from 'ember-aloft/test-support';
import { module } from 'qunit';
import {
  chromiumTest,
  device,
  hover,
  pointOf,
  press,
  realClick,
  realTest,
  setViewport,
} from '../../helpers/real-input';
import {
  change,
  longPress,
  rectOf,
  tap,
  tooltipText,
  untilTooltip,
} from '../helpers';
import { log, note, page, setupPage } from './page';

const copy = () => (page.isCopied = true);
/** As clipboard libraries do it. */
function copyByField() {
  const field = document.body.appendChild(document.createElement('textarea'));
  field.style.cssText = 'position: fixed; top: 0';
  field.focus();
  field.remove();
  copy();
}

const COPY = {
  '@text': <template>
    <button id="copy" type="button" {{on "click" copy}}>Link<Tooltip
        @text={{if page.isCopied "Copied" "Copy"}}
        @delay={{0}}
      /></button>
  </template>,
  'a block': <template>
    <button id="copy" type="button" {{on "click" copy}}>Link<Tooltip
        @delay={{0}}
      >
        {{#if page.isCopied}}<b>Copied</b>{{else}}Copy{{/if}}
      </Tooltip></button>
  </template>,
};

module('popups | in an app | tooltips', function (hooks) {
  setupPage(hooks);

  realTest('one gives way to the button beneath it', async function (assert) {
    await hover('#row4 .edit');
    await untilTooltip(assert, 'Edit issue 4');
    const [x, y] = pointOf('#row3 .edit');
    assert.true(findTooltip().contains(document.elementFromPoint(x, y)));
    await device('mouse', 'move', x, y, { steps: 6 });
    await untilTooltip(assert, 'Edit issue 3');
    await realClick([x, y]);
    assert.deepEqual(log, [3, 'row']);
  });

  realTest('and to a control with no tooltip, at once', async (assert) => {
    await hover('#row4 .edit');
    await untilTooltip(assert, 'Edit issue 4');
    const point = [rectOf('#row3 .ask').left + 6, pointOf('#row3 .ask')[1]];
    assert.true(findTooltip().contains(document.elementFromPoint(...point)));
    await realClick(point);
    assert.dom('#yes').exists();
  });

  realTest('with @delegate, the bar under the pointer wins', async (assert) => {
    const bars = [40, 90, 30, 100, 60].map((height, id) => ({
      id,
      height,
      x: id * 30,
      y: 100 - height,
    }));
    const Extra = <template>
      <div style="margin-top: 50px">
        <svg width="150" height="100">
          {{#each bars as |bar|}}
            <rect
              id="bar{{bar.id}}"
              x={{bar.x}}
              y={{bar.y}}
              width="28"
              height={{bar.height}}
            />
          {{/each}}
        </svg>
        <Tooltip @delegate="rect" @delay={{0}} as |bar|>The wind at
          {{bar.id}}</Tooltip>
      </div>
    </template>;
    await change(page, { Extra });
    const { left, top } = rectOf('svg');
    for (const y of [top + 72, top + 50])
      for (let x = 3; x < 150; x += 12) {
        await hover([left + x, y]);
        const bar = document
          .elementsFromPoint(left + x, y)
          .find((it) => it.matches('rect'));
        if (bar) assert.strictEqual(tooltipText(), `The wind at ${bar.id}`);
      }
  });

  for (const [how, use] of Object.entries({
    click: () => hover('#copy').then(() => realClick('#copy')),
    key: () => focus('#copy').then(() => press('Enter')),
  }))
    realTest.each(
      `a text that a ${how} changes shows`,
      COPY,
      async (assert, Extra) => {
        await change(page, { Extra });
        await use();
        await untilTooltip(assert, 'Copied');
        await press('Escape');
        await change(page, { isCopied: false });
        assert.strictEqual(findTooltip(), null, 'but not after Escape');
      },
    );

  realTest('also when copying takes the focus', async function (assert) {
    const Extra = <template>
      <button id="copy" type="button" {{on "click" copyByField}}>Link<Tooltip
          @text={{if page.isCopied "Copied" "Copy"}}
        /></button>
    </template>;
    await change(page, { Extra });
    await realClick('#copy');
    await untilTooltip(assert, 'Copied');
  });

  realTest('a block that renders nothing shows nothing', async (assert) => {
    const Extra = <template>
      <b id="info">Info<Tooltip @delay={{0}}>
          {{#if page.why}}{{page.why}}{{/if}}
        </Tooltip></b>
    </template>;
    await change(page, { Extra });
    await hover('#info');
    assert.dom('.aloft-tooltip, [aria-describedby]').doesNotExist();
    await change(page, { why: 'Because' });
    await untilTooltip(assert, 'Because');
    await change(page, { why: '' });
    await untilTooltip(assert, undefined);
  });

  chromiumTest('a tap shows one that is on no control', async (assert) => {
    const Extra = <template>
      <b id="info">Info<Tooltip @text="Why" /></b>
    </template>;
    await change(page, { Extra });
    await tap('#info');
    assert.strictEqual(tooltipText(), 'Why');
    await tap('#info');
    assert.strictEqual(findTooltip(), null);
    await tap('#info');
    await tap([20, 400]);
    assert.strictEqual(findTooltip(), null);
  });

  chromiumTest('a long press that shows one does not click', async (assert) => {
    await longPress('#row3 .edit', findTooltip);
    assert.deepEqual([tooltipText(), log], ['Edit issue 3', []]);
    await tap('#row3 .edit');
    assert.deepEqual([findTooltip(), log], [null, [3, 'row']]);
  });

  realTest('one shown by focus comes back after another', async (assert) => {
    await realClick('#search');
    await focus('#row1 .title');
    await press('Tab');
    await untilTooltip(assert, 'Edit issue 1');
    await hover('#row5 .edit');
    await untilTooltip(assert, 'Edit issue 5');
    await hover([20, 400]);
    await untilTooltip(assert, 'Edit issue 1');
  });

  realTest('a long one stays in a window of 320 by 256', async (assert) => {
    await setViewport(320, 256);
    const text = 'A long explanation of this. '.repeat(14);
    const Extra = <template>
      <b id="info" style="position: fixed; top: 120px">?<Tooltip
          @text={{text}}
          @delay={{0}}
        /></b>
    </template>;
    await change(page, { Extra });
    await hover('#info');
    await untilTooltip(assert, text.trim());
    const { top, bottom } = rectOf(findTooltip());
    assert.true(top >= 0 && bottom <= innerHeight, `${top} to ${bottom}`);
  });

  realTest('@open and @onOpenChange', async function (assert) {
    const Extra = <template>
      <button id="tip" type="button">Tip<Tooltip
          @text="Hi"
          @delay={{0}}
          @open={{page.open}}
          @onOpenChange={{note}}
        /></button>
    </template>;
    await change(page, { Extra, open: true });
    assert.strictEqual(tooltipText(), 'Hi', 'with no pointer or focus');
    await press('Escape');
    assert.deepEqual([tooltipText(), log.splice(0)], ['Hi', ['false escape']]);
    await change(page, { open: false });
    await hover('#tip');
    assert.deepEqual([findTooltip(), log.splice(0)], [null, ['true hover']]);
    await hover([20, 400]);
    await change(page, { open: undefined });
    await hover('#tip');
    await hover([20, 400]);
    await untilTooltip(assert, undefined);
    await realClick('#search');
    await press('Tab');
    await press('Enter');
    assert.deepEqual(log, [
      'true hover',
      'false hover',
      'true focus',
      'false trigger',
    ]);
    assert.dom(find('#tip')).isFocused();
  });
});
