import { clearRender, find, render, waitFor } from '@ember/test-helpers';
import axe from 'axe-core';
import { Modal, ModalDialog } from 'ember-aloft';
import popups from 'ember-aloft/popups.css?raw';
import { module, test } from 'qunit';
import {
  chromiumTest,
  press,
  realClick,
  realTest,
  setViewport,
} from '../../helpers/real-input';
import {
  addStyles,
  change,
  DIALOG,
  dialogState,
  frames,
  near,
  OVERLAY,
  rectOf,
} from '../helpers';
import {
  count,
  MODAL,
  OLD_STYLES,
  setupLookTest,
  styles,
  withMedia,
} from './helpers';

const noop = () => {};
const Plain = <template>
  <Modal @onClose={{noop}} ...attributes><h2>Title</h2><p
    >Text</p>{{yield}}</Modal>
</template>;
const Long = <template>
  <Plain>{{#each (count 80) as |n|}}<p>Line {{n}}</p>{{/each}}</Plain>
</template>;

/** Every computed style of the overlay and the container, but for variables. */
async function lookOf(Dialog) {
  await render(Dialog);
  const look = [OVERLAY, DIALOG].map((selector) => {
    const style = getComputedStyle(find(selector));
    const names = [...style].filter((name) => !name.startsWith('--'));
    return Object.fromEntries(
      names.map((name) => [name, style.getPropertyValue(name)]),
    );
  });
  const state = find(DIALOG).dataset.state;
  await clearRender();
  return [state, ...look];
}

module('dialog | styles.css', function (hooks) {
  setupLookTest(hooks);

  test('is one file, with the look of the popups in it', function (assert) {
    assert.true(styles.includes(popups));
    assert.false(/^@import/m.test(styles));
  });

  realTest.each(
    'a modal is centred and has a sensible width',
    { desktop: [1280, 512], phone: [375, 351] },
    async function (assert, [width, expected]) {
      await setViewport(width, 700);
      await render(Plain);
      const { left, right, top, bottom } = rectOf(MODAL);
      near(assert, right - left, expected);
      near(assert, left, innerWidth - right);
      near(assert, top, innerHeight - bottom);
      assert.true(bottom - top < 150, 'it is as tall as its content');
      assert.dom(OVERLAY).hasStyle({ backgroundColor: 'rgba(0, 0, 0, 0.5)' });
    },
  );

  test.each(
    'every arrangement is centred',
    { sibling: { position: 'sibling' }, 'no overlay': { has: false } },
    async function (assert, s) {
      await render(
        <template>
          <Modal
            @overlayPosition={{s.position}}
            @hasOverlay={{s.has}}
          >Text</Modal>
        </template>,
      );
      const { left, right, top, bottom } = rectOf(MODAL);
      near(assert, left, document.documentElement.clientWidth - right);
      near(assert, top, document.documentElement.clientHeight - bottom);
      assert.strictEqual(
        document.elementFromPoint(left + 30, top + 30),
        find(MODAL),
      );
    },
  );

  test('it enters and leaves with an animation', async function (assert) {
    const s = dialogState();
    await render(<template>{{#if s.open}}<Plain />{{/if}}</template>);
    addStyles(':root { --aloft-duration: 20s }');
    for (const [open, state, names] of [
      [true, 'opening', ['aloft-dim-in', 'aloft-grow']],
      [false, 'closing', ['aloft-dim-out', 'aloft-shrink']],
    ]) {
      const done = change(s, { open });
      await waitFor(`${MODAL}[data-state=${state}]`);
      await frames();
      const running = find(OVERLAY).getAnimations({ subtree: true });
      assert.deepEqual(
        running.map((it) => it.animationName),
        names,
      );
      for (const animation of running) animation.finish();
      await done;
    }
    assert.dom(MODAL).doesNotExist();
  });

  test('the animation and the dimming can be turned off', async function (assert) {
    await render(
      <template>
        <Modal @animatable={{false}} @translucentOverlay={{false}}>Text</Modal>
      </template>,
    );
    assert.dom(MODAL).doesNotHaveAttribute('data-state');
    assert.dom(OVERLAY).hasStyle({ backgroundColor: 'rgba(0, 0, 0, 0)' });
  });

  test('what is fixed in it is fixed to the window', async function (assert) {
    addStyles('#fixed { position: fixed; top: 0; left: 0 }');
    await render(
      <template>
        <Plain><b id="fixed">Fixed</b></Plain>
      </template>,
    );
    assert.strictEqual(document.elementFromPoint(3, 8), find('#fixed'));
  });

  realTest.each(
    'long words wrap',
    ['block', 'flex', 'grid'],
    async function (assert, display) {
      await setViewport(375, 700);
      addStyles(`#box { display: ${display} }`);
      const word = 'w'.repeat(200);
      await render(
        <template>
          <Plain><div id="box"><span>{{word}}</span></div></Plain>
        </template>,
      );
      assert.strictEqual(find(MODAL).scrollWidth, find(MODAL).clientWidth);
    },
  );

  realTest.each(
    'long content scrolls with no cap from script',
    { desktop: [1280, 700], 'at 400% zoom': [320, 256] },
    async function (assert, size) {
      await setViewport(...size);
      await render(Long);
      await frames();
      const { top, bottom, left, right } = rectOf(MODAL);
      assert.true(
        top > 0 && left > 0 && bottom < innerHeight && right < innerWidth,
      );
      assert.dom(MODAL).doesNotHaveAttribute('data-aloft-fit');
      find(MODAL).scrollTop = 1e6;
      assert.true(rectOf(`${MODAL} > :last-child`).bottom < bottom);
    },
  );

  realTest(
    'Escape and the overlay close it, and its own padding does not',
    async function (assert) {
      const s = dialogState();
      await render(
        <template>
          <Modal @onClose={{s.ignore}}>Text</Modal>
        </template>,
      );
      const { left, top } = rectOf(MODAL);
      await realClick([left + 12, top + 12]);
      assert.strictEqual(s.calls.length, 0);
      await realClick([5, 5]);
      await press('Escape');
      assert.strictEqual(s.calls.length, 2);
    },
  );

  test('it turns dark with the page', async function (assert) {
    addStyles(':root { color-scheme: dark } body { background: Canvas }');
    await render(Plain);
    const [red] = getComputedStyle(find(MODAL)).backgroundColor.match(/[\d.]+/);
    assert.true(red < 0.25, `its red is ${red} of 1`);
    const { violations } = await axe.run(find(MODAL));
    assert.deepEqual(
      violations.map(({ id }) => id),
      [],
    );
  });

  test('variables and classes restyle it, and it has the page’s font', async function (assert) {
    addStyles(
      `.own { width: 200px } :root { --aloft-background: red } body { font-family: cursive } ${styles}`,
    );
    await render(<template><Plain class="own" /></template>);
    assert.dom(MODAL).hasStyle({
      width: '200px',
      backgroundColor: 'rgb(255, 0, 0)',
      fontFamily: 'cursive',
    });
  });

  chromiumTest('it keeps still with reduced motion', async function (assert) {
    await withMedia(
      { features: [{ name: 'prefers-reduced-motion', value: 'reduce' }] },
      async () => {
        await render(
          <template>
            <Modal @side="end">Text</Modal>
          </template>,
        );
        for (const part of [find(MODAL), find(OVERLAY)])
          for (const state of ['opening', 'closing']) {
            part.dataset.state = state;
            assert.dom(part).hasStyle({ animationName: 'none' });
          }
      },
    );
  });

  chromiumTest('it has an edge in forced colours', async function (assert) {
    await withMedia(
      { features: [{ name: 'forced-colors', value: 'active' }] },
      async () => {
        await render(Plain);
        const { color, borderTopColor, borderTopWidth, backgroundColor } =
          getComputedStyle(find(MODAL));
        assert.deepEqual([borderTopColor, borderTopWidth], [color, '1px']);
        assert.notEqual(backgroundColor, color);
      },
    );
  });

  chromiumTest.each(
    'all of it is printed',
    { centred: false, drawer: 'end', sheet: 'bottom' },
    async function (assert, side) {
      await render(
        <template>
          <Modal @side={{side}}>{{#each (count 80) as |n|}}<p
              >{{n}}</p>{{/each}}<footer>End</footer></Modal>
        </template>,
      );
      await withMedia({ media: 'print' }, async () => {
        await frames();
        assert
          .dom(MODAL)
          .hasStyle({ position: 'absolute', overflowY: 'visible' });
        near(assert, rectOf(MODAL).top, 0);
        assert.true(rectOf('footer').top > 2 * innerHeight);
        assert.true(rectOf('footer').bottom <= rectOf(MODAL).bottom);
      });
    },
  );
});

module('dialog | styles.css and the older stylesheets', function (hooks) {
  setupLookTest(hooks, '');
  const Old = <template>
    <ModalDialog @onClose={{noop}}><h2>Title</h2><p>Text</p></ModalDialog>
  </template>;

  test('without it, <Modal> looks and behaves as <ModalDialog> does', async function (assert) {
    addStyles(OLD_STYLES);
    const look = await lookOf(Plain);
    assert.deepEqual(look, await lookOf(Old));
    assert.strictEqual(look[0], undefined, 'no data-state');
    assert.strictEqual(look[1]['background-color'], 'rgba(0, 0, 0, 0)');
  });

  test('it leaves <ModalDialog> alone', async function (assert) {
    addStyles(OLD_STYLES);
    const before = await lookOf(Old);
    addStyles(styles);
    assert.deepEqual(await lookOf(Old), before);
  });

  test.each(
    'nothing of theirs reaches <Modal>',
    { plain: styles, 'in a layer': `@layer components { ${styles} }` },
    async function (assert, css) {
      const Dimmed = <template>
        <Modal @translucentOverlay={{true}}>Text</Modal>
      </template>;
      addStyles(css);
      const before = await lookOf(Dimmed);
      addStyles(OLD_STYLES);
      assert.deepEqual(await lookOf(Dimmed), before);
    },
  );
});
