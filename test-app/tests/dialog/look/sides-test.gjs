import { find, render, waitFor } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  chromiumTest,
  devtools,
  realTest,
  setViewport,
} from '../../helpers/real-input';
import {
  addStyles,
  change,
  dialogState,
  frames,
  near,
  rectOf,
} from '../helpers';
import { count, MODAL, setupLookTest } from './helpers';

const noop = () => {};

/** The value of `@side`, the page's direction, and the edge that they come to. */
const CASES = [
  ['start', 'ltr', 'left'],
  ['start', 'rtl', 'right'],
  ['end', 'ltr', 'right'],
  ['end', 'rtl', 'left'],
  ['left', 'rtl', 'left'],
  ['right', 'rtl', 'right'],
  ['top', 'ltr', 'top'],
  ['bottom', 'rtl', 'bottom'],
];
const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' };
const windowRect = () => new DOMRect(0, 0, innerWidth, innerHeight);

module('dialog | @side', function (hooks) {
  setupLookTest(hooks);

  for (const [side, direction, edge] of CASES) {
    test(`${side}, in ${direction}, slides from the ${edge} and fills it`, async function (assert) {
      addStyles(
        `:root { direction: ${direction}; overflow: hidden; --aloft-duration: 20s }`,
      );
      const s = dialogState();
      await render(
        <template>
          {{#if s.open}}<Modal @side={{side}}><input
                aria-label="Name"
              /></Modal>{{/if}}
        </template>,
      );

      /** Makes the change, and checks where the animation has it at one of its ends. */
      async function slide(open, state, time) {
        const done = change(s, { open });
        await waitFor(`${MODAL}[data-state=${state}]`);
        await frames();
        const [animation] = find(MODAL).getAnimations();
        animation.pause();
        animation.currentTime = time;
        near(
          assert,
          rectOf(MODAL)[OPPOSITE[edge]],
          windowRect()[edge],
          `outside the window while ${state}`,
        );
        for (const each of document.getAnimations()) each.finish();
        await done;
      }

      await slide(true, 'opening', 0);
      assert
        .dom(MODAL)
        .hasAttribute('data-side', side)
        .doesNotHaveAttribute('data-aloft-fit');
      assert.dom('input').isFocused();
      for (const each of Object.keys(OPPOSITE))
        if (each !== OPPOSITE[edge])
          near(assert, rectOf(MODAL)[each], windowRect()[each], each);
      assert.strictEqual(
        getComputedStyle(find(MODAL)).getPropertyValue(
          `border-${OPPOSITE[edge]}-width`,
        ),
        '1px',
      );
      await slide(false, 'closing', 19_999);
    });

    chromiumTest(
      `${side}, in ${direction}, keeps out of the unsafe area`,
      async function (assert) {
        addStyles(`:root { direction: ${direction} }`);
        const inset = (insets) =>
          devtools('Emulation.setSafeAreaInsetsOverride', { insets });
        await inset({ top: 60, right: 60, bottom: 60, left: 60 });
        try {
          await render(
            <template>
              <Modal @side={{side}}><header>A</header><footer>B</footer></Modal>
            </template>,
          );
          const style = getComputedStyle(find(MODAL));
          for (const each of Object.keys(OPPOSITE))
            assert.strictEqual(
              style.getPropertyValue(`padding-${each}`),
              each === OPPOSITE[edge] ? '24px' : '60px',
              each,
            );
        } finally {
          await inset({});
        }
      },
    );
  }

  realTest.each(
    'on a phone, it leaves some overlay to tap',
    ['end', 'bottom'],
    async function (assert, side) {
      await setViewport(375, 667);
      await render(
        <template>
          <Modal @side={{side}}>{{#each (count 80) as |n|}}<p
              >{{n}}</p>{{/each}}</Modal>
        </template>,
      );
      assert.dom(document.elementFromPoint(30, 30)).hasClass('aloft-overlay');
    },
  );

  const Short = <template>
    <header><h2>Title</h2></header>Some <b>text</b><footer>End</footer>
  </template>;
  test.each(
    'a drawer’s footer is at its bottom',
    {
      plain: Short,
      'in a form': <template>
        <form><Short /></form>
      </template>,
    },
    async function (assert, Content) {
      await render(
        <template>
          <Modal @side="end" @onClose={{noop}} @closeLabel="Close"><Content
            /></Modal>
        </template>,
      );
      near(assert, rectOf('footer').bottom, innerHeight);
      assert.strictEqual(find(MODAL).scrollHeight, find(MODAL).clientHeight);
    },
  );

  test('it may change, and be typed in any case', async function (assert) {
    const s = dialogState({ side: ' Bottom ' });
    await render(
      <template>
        <Modal @side={{s.side}}><input aria-label="Name" /></Modal>
      </template>,
    );
    const field = find('input');
    assert.dom(MODAL).hasAttribute('data-side', 'bottom');
    await change(s, { side: false });
    assert.dom(MODAL).doesNotHaveAttribute('data-side');
    assert.dom(field).isFocused();
  });

  test('a bad value is reported, and the modal is centred', async function (assert) {
    await render(
      <template>
        <Modal @side="east">Text</Modal>
      </template>,
    );
    assert.dom(MODAL).doesNotHaveAttribute('data-side');
    assert.deepEqual(this.errors.splice(0), [
      '<Modal>: @side is "east". Use one of: start, end, left, right, top, bottom.',
    ]);
  });
});
