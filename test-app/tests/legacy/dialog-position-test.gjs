import { hash } from '@ember/helper';
import { find, render } from '@ember/test-helpers';
import { select } from 'd3-selection';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import { hover, realTest } from '../helpers/real-input.js';
import {
  addStyles,
  change,
  DIALOG,
  dialogState,
  frames,
  near,
  OVERLAY,
  rectOf,
  setupDialogTest,
} from '../dialog/helpers.js';

const middle = ({ left, right }) => (left + right) / 2;
const centre = ({ top, bottom }) => (top + bottom) / 2;

for (const fullPage of [false, true]) {
  const scale = fullPage ? 1 : 0.5;

  module(`dialog | positioning at scale ${scale}`, function (hooks) {
    setupDialogTest(hooks, { fullPage });
    hooks.beforeEach(() =>
      addStyles(
        '#target { position: absolute; top: 300px; left: 400px; width: 120px; height: 30px }',
      ),
    );

    test('simple positioning reads the last word', async function (assert) {
      const s = dialogState({ side: 'left' });
      await render(
        <template>
          <ModalDialog
            @target="#target"
            @targetAttachment={{s.side}}
          >Hi</ModalDialog>
          <div id="target"></div>
        </template>,
      );
      const t = rectOf('#target');
      const sides = {
        left: (d) => [d.right - t.left, d.top - t.top],
        'middle right': (d) => [d.left - t.right, d.top - t.top],
        ' TOP ': (d) => [middle(d) - middle(t), d.bottom - t.top],
        bottom: (d) => [middle(d) - middle(t), d.top - t.bottom],
        elementCenter: (d) => [middle(d) - middle(t), centre(d) - centre(t)],
      };
      for (const [side, errors] of Object.entries(sides)) {
        await change(s, { side });
        for (const error of errors(rectOf(DIALOG)))
          near(assert, error, 0, side);
      }
      assert.dom(DIALOG).hasClass('emd-target-attachment-element-center');
      assert.dom('[class*=tether]').doesNotExist();

      await change(s, { side: 'center' });
      near(assert, middle(rectOf(DIALOG)), middle(rectOf('#modal-overlays')));
      await change(s, { side: 'none' });
      assert.strictEqual(find(DIALOG).style.top, '');
    });

    test('both dialogs tether, by default centre on centre', async function (assert) {
      const s = dialogState();
      await render(
        <template>
          <div id="target"></div>
          <ModalDialog
            id="a"
            @tetherTarget={{if s.element (hash element=s.element)}}
          >A</ModalDialog>
          <TetherDialog
            id="b"
            @target="#target"
            @attachment="top center"
            @targetAttachment="bottom center"
            @targetOffset="10px 0"
            @tetherClassPrefix="own"
          >B</TetherDialog>
        </template>,
      );
      await change(s, { element: find('#target') });
      const [t, a, b] = ['#target', '#a', '#b'].map(rectOf);
      near(assert, middle(a), middle(t));
      near(assert, centre(a), centre(t));
      near(assert, middle(b), middle(t));
      near(assert, b.top, t.bottom + 10 * scale);
      assert.dom('#b').hasClass('own-enabled').hasClass('ember-tether');
    });

    test('placement options pass through both dialogs', async function (assert) {
      const calculate = () => ({ style: { top: 5, left: 5, width: 77 } });
      await render(
        <template>
          <div id="target"></div>
          <ModalDialog
            id="a"
            @tetherTarget="#target"
            @placement="bottom-start"
            @gap={{8}}
            @matchTriggerWidth={{true}}
            @hideWhenDetached={{true}}
            @strategy="fixed"
          >A</ModalDialog>
          <TetherDialog
            id="b"
            @target="#target"
            @verticalPosition="above"
            @horizontalPosition="right"
            @optimizations={{hash gpu=false}}
          >B</TetherDialog>
          <TetherDialog
            id="c"
            @target="#target"
            @calculatePosition={{calculate}}
          />
          <TetherDialog
            id="e"
            @target="#target"
            @placement="top"
            @fitHeight={{true}}
          ><svg width="10" height="3000"></svg></TetherDialog><TetherDialog
            id="d"
            @target="#target"
            @shift="20px 0"
          />
        </template>,
      );
      const [t, a, b, d] = ['#target', '#a', '#b', '#d'].map(rectOf);
      near(assert, a.top, t.bottom + 8 * scale);
      near(assert, a.left, t.left);
      near(assert, a.width, t.width);
      assert
        .dom('#a')
        .hasAttribute('data-side', 'bottom')
        .hasStyle({ position: 'fixed' });
      assert.notStrictEqual(getComputedStyle(find('#e')).maxHeight, 'none');
      near(assert, b.bottom, t.top);
      near(assert, b.right, t.right);
      assert.dom('#b').hasStyle({ transform: 'none' });
      assert.dom('#c').hasStyle({ width: '77px' });
      near(assert, centre(d), centre(t) + 20 * scale);

      find('#target').hidden = true;
      await frames(5);
      assert.false(find('#a').checkVisibility({ visibilityProperty: true }));
    });

    realTest(
      'the chart tooltip follows the bars and never flickers',
      async function (assert) {
        const s = dialogState();
        await render(
          <template>
            {{! template-lint-disable require-input-label }}
            <input id="search" aria-label="Search" />
            <svg id="chart" width="400" height="300"></svg>
            {{#if s.tooltipTarget}}
              {{#ModalDialog
                tetherTarget=s.tooltipTarget
                targetAttachment="top middle"
                attachment="bottom middle"
                offset="14px 0"
              }}
                <p>{{s.hoveredLabel}}</p>
              {{/ModalDialog}}
            {{/if}}
          </template>,
        );
        find('#search').focus();
        const bars = select('#chart')
          .selectAll('rect')
          .data([100, 160, 60])
          .join('rect')
          .attr('x', (_, index) => 100 + index * 60)
          .attr('y', (value) => 300 - value)
          .attr('width', 60)
          .attr('height', (value) => value)
          .on('mouseover', ({ target }, value) => {
            assert.step(`over ${value}`);
            Object.assign(s, { tooltipTarget: target, hoveredLabel: value });
          })
          .on('mouseout', () => (s.tooltipTarget = null));

        for (const bar of bars) {
          const box = rectOf(bar);
          for (const nudge of [0, 3]) {
            await hover([middle(box) + nudge, centre(box)]);
            await frames();
          }
          near(assert, rectOf(DIALOG).bottom, box.top - 14 * scale);
          near(assert, middle(rectOf(DIALOG)), middle(box));
          assert.dom('#search').isFocused();
        }
        assert.verifySteps(['over 100', 'over 160', 'over 60']);
        assert.dom(DIALOG).doesNotHaveAttribute('role');
        await hover([1, 1]);
        assert.dom(OVERLAY).doesNotExist();
      },
    );
  });
}
