import { click, find, findAll, render, waitUntil } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  press,
  realClick,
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
import { CLOSE, count, isUncovered, MODAL, setupLookTest } from './helpers';

const noop = () => {};

const Parts = <template>
  <header><h2>Edit</h2></header>
  {{#each (count 12) as |n|}}
    <p><input class="field" aria-label="Field {{n}}" /></p>
    <p><textarea class="field" rows="3" aria-label="Note {{n}}"></textarea></p>
  {{/each}}
  <footer><button type="button" id="save">Save</button></footer>
</template>;

const LAYOUTS = {
  'in the modal': <template>
    <Modal @onClose={{noop}} @closeLabel="Close" ...attributes><Parts /></Modal>
  </template>,
  'in a form': <template>
    <Modal @onClose={{noop}} @closeLabel="Close" ...attributes><form><input
          type="hidden"
        /><Parts /></form></Modal>
  </template>,
  'in a drawer': <template>
    <Modal @side="end" ...attributes><form><Parts /></form></Modal>
  </template>,
};

module('dialog | a header and a footer', function (hooks) {
  setupLookTest(hooks);

  for (const padding of ['', 'padding: 0', 'padding: 50px 40px'])
    test.each(
      `stay at the edges${padding && `, with ${padding}`}`,
      LAYOUTS,
      async function (assert, Layout) {
        addStyles(`.own { ${padding} }`);
        await render(<template><Layout class="own" /></template>);
        const modal = find(MODAL);
        assert.strictEqual(modal.scrollWidth, modal.clientWidth);
        for (const offset of [0, 300, 1e6]) {
          modal.scrollTop = offset;
          near(
            assert,
            rectOf('header').top,
            rectOf(modal).top,
            `header at ${offset}`,
          );
          near(
            assert,
            rectOf('footer').bottom,
            rectOf(modal).bottom,
            `footer at ${offset}`,
          );
          assert.true(findAll(`#save, ${CLOSE}`).every(isUncovered));
        }
      },
    );

  for (const size of [
    [800, 500],
    [320, 256],
  ])
    realTest.each(
      `never cover the focused field, at ${size.join(' by ')}`,
      LAYOUTS,
      async function (assert, Layout) {
        await setViewport(...size);
        await render(Layout);
        const fields = findAll('.field').slice(0, 12);
        assert.dom(fields[0]).isFocused();
        const covered = [];
        for (const [key, route] of [
          ['Tab', fields.slice(1)],
          ['Shift+Tab', fields.slice(0, -1).reverse()],
        ])
          for (const field of route) {
            await press(key);
            await frames(2);
            if (document.activeElement !== field || !isUncovered(field))
              covered.push(`${key} to ${field.getAttribute('aria-label')}`);
          }
        assert.deepEqual(covered, []);
      },
    );

  realTest(
    'focusing their own controls scrolls nothing',
    async function (assert) {
      await render(LAYOUTS['in a form']);
      find(MODAL).scrollTop = 300;
      for (const control of ['#save', CLOSE]) {
        find(control).focus();
        await frames();
        assert.strictEqual(find(MODAL).scrollTop, 300, control);
      }
    },
  );

  test('one that comes later, or grows, is allowed for', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <Modal>{{#each (count 60) as |n|}}<p><input
                aria-label="Field {{n}}"
              /></p>{{/each}}{{#if s.open}}<footer>End</footer>{{/if}}</Modal>
      </template>,
    );
    await change(s, { open: true });
    addStyles('footer { height: 200px }');
    await frames(4);
    for (const field of findAll('input')) {
      field.focus();
      assert.true(isUncovered(field));
    }
  });

  realTest(
    'they scroll away if they would leave no room',
    async function (assert) {
      await setViewport(320, 256);
      addStyles('header { height: 170px }');
      await render(LAYOUTS['in a form']);
      find(MODAL).scrollTop = 400;
      assert.true(rectOf('header').bottom < 0);
      assert.true(rectOf('footer').top > innerHeight);
    },
  );

  test('those of an article in it are left alone', async function (assert) {
    await render(
      <template>
        <Modal><article><header>A</header><footer>B</footer></article></Modal>
      </template>,
    );
    for (const part of ['header', 'footer'])
      assert.dom(part).hasStyle({ position: 'static', display: 'block' });
  });

  test('a hidden footer stays hidden', async function (assert) {
    await render(
      <template>
        <Modal><footer hidden>B</footer></Modal>
      </template>,
    );
    assert.dom('footer').hasStyle({ display: 'none' });
  });

  realTest(
    'a long text starts at its top, and not on Accept',
    async function (assert) {
      const s = dialogState();
      await render(
        <template>
          <Modal @onClose={{noop}} @closeLabel="Close"><header><h2
              >Terms</h2></header>{{#each (count 80) as |n|}}<p>Clause
                {{n}}</p>{{/each}}<footer><button
                type="button"
                onclick={{s.ignore}}
              >Accept</button></footer></Modal>
        </template>,
      );
      await frames();
      assert.dom(MODAL).isFocused();
      assert.strictEqual(find(MODAL).scrollTop, 0);
      await press('Space');
      await waitUntil(() => find(MODAL).scrollTop > 0);
      assert.deepEqual(s.calls, []);
    },
  );

  test('a short text starts on its button', async function (assert) {
    await render(
      <template>
        <Modal @side="end"><p>Short</p><footer><button
              type="button"
              id="ok"
            >OK</button></footer></Modal>
      </template>,
    );
    assert.dom('#ok').isFocused();
  });
});

module('dialog | @closeLabel', function (hooks) {
  setupLookTest(hooks);

  realTest(
    'adds a button that closes, and does not take the first focus',
    async function (assert) {
      const s = dialogState();
      await render(
        <template>
          <Modal @onClose={{s.ignore}} @closeLabel="<b>Close"><h2
            >Title</h2></Modal>
        </template>,
      );
      await frames();
      assert.dom(MODAL).isFocused();
      assert.dom(CLOSE).hasAttribute('aria-label', '<b>Close');
      await press('Tab');
      assert.dom(CLOSE).isFocused();
      await press('Enter');
      await realClick(CLOSE);
      assert.deepEqual(s.calls, [[], []], 'with no arguments');
    },
  );

  test('works where Escape and the overlay do not', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <Modal
          @onClose={{s.ignore}}
          @closeLabel="Close"
          @closeOnEscape={{false}}
          @closeOnOverlayClick={{false}}
        />
      </template>,
    );
    await click(CLOSE);
    assert.strictEqual(s.calls.length, 1);
  });

  const text = 'A long line of text. '.repeat(8);
  test.each(
    'covers no content',
    {
      text: <template>
        <span id="it">{{text}}</span>
      </template>,
      paragraph: <template>
        <p><span id="it">{{text}}</span></p>
      </template>,
      heading: <template>
        <h2><span id="it">{{text}}</span></h2>
      </template>,
      header: <template>
        <header><h2><span id="it">{{text}}</span></h2></header>
      </template>,
      'heading in a form': <template>
        <form><h2><span id="it">{{text}}</span></h2></form>
      </template>,
      'header in a div': <template>
        <div><header><span id="it">{{text}}</span></header></div>
      </template>,
      field: <template><input id="it" aria-label="Name" /></template>,
    },
    async function (assert, Content) {
      addStyles(
        'input { box-sizing: border-box; width: 100% } #it { word-break: break-all }',
      );
      await render(
        <template>
          <Modal @onClose={{noop}} @closeLabel="Close"><Content /></Modal>
        </template>,
      );
      const button = rectOf(CLOSE);
      const [line] = find('#it').getClientRects();
      assert.true(line.right <= button.left || line.top >= button.bottom);
      assert.true(isUncovered(find(CLOSE)));
    },
  );

  test('there is no button without a label, or without @onClose', async function (assert) {
    const s = dialogState({ label: false, onClose: noop });
    await render(
      <template>
        <Modal @onClose={{s.onClose}} @closeLabel={{s.label}}><input
            aria-label="Name"
          /></Modal>
      </template>,
    );
    const field = find('input');
    assert.dom(CLOSE).doesNotExist();
    await change(s, { label: 'Close' });
    assert.dom(CLOSE).exists();
    await change(s, { onClose: undefined });
    assert.dom(CLOSE).doesNotExist();
    assert.dom(field).isFocused();
  });

  test('a bad value is reported', async function (assert) {
    await render(
      <template><Modal @onClose={{noop}} @closeLabel={{true}} /></template>,
    );
    assert.deepEqual(this.errors.splice(0), [
      '<Modal>: @closeLabel is true. Pass the text to show.',
    ]);
  });
});
