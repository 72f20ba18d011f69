import { find, render } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import fc from 'fast-check';
import { module } from 'qunit';
import { press, realTest } from '../../helpers/real-input.js';
import { addStyles, setupDialogTest } from '../helpers.js';
import { html } from '../widgets.js';

const SEED = 20;
const CASES = 20;

const scroller = (content) =>
  `<div id class="scroller">${content}<p>1</p><p>2</p><p>3</p></div>`;
const shadow = (mode, content, light = '') =>
  `<div id><template shadowrootmode="${mode}">${content}</template>${light}</div>`;

/** Each bare `id` is given a number. */
const PIECES = [
  '<button id>Button</button>',
  '<button id disabled>Off</button>',
  '<button id hidden>Hidden</button>',
  '<button id style="visibility: hidden">Unseen</button>',
  '<button id tabindex="-1">Skipped</button>',
  '<button id tabindex="1">Early</button>',
  '<span id tabindex="2">Second</span>',
  '<a id href="#">Link</a><a id>Anchor</a>',
  '<input id>',
  '<input id type="date">',
  '<input id type="radio" name="a"><input id type="radio" name="a" checked>',
  '<input id type="radio" name="b"><input id type="radio" name="b">',
  '<select id><option>A</option></select>',
  '<div id contenteditable>Text</div>',
  '<details><summary id>More</summary><input id></details>',
  '<details open><summary id>Less</summary><input id></details>',
  '<fieldset disabled><legend><input id></legend><input id></fieldset>',
  '<p inert><input id></p>',
  '<iframe id srcdoc="<input id><input id>"></iframe>',
  scroller(''),
  scroller('<input id>'),
  shadow('open', '<input id><input id>'),
  shadow(
    'open',
    '<slot name="b"></slot><slot></slot>',
    '<input id><input id slot="b">',
  ),
];

function toMarkup(pieces) {
  let count = 0;
  return pieces.join('').replace(/ id\b/g, () => ` id=n${++count}`);
}

/** The ids down to the focus, through shadow roots and frames. */
function focusPath(root = document) {
  const element = root.activeElement;
  const inner = element?.shadowRoot ?? element?.contentDocument;
  return (inner && focusPath(inner)) || element?.id;
}

/** The stops from `#home` round to it again. A field's own parts count once. */
async function lap(key, isEnd) {
  const stops = [];
  for (let count = 0; count < 25; count++) {
    await press(key);
    const id = focusPath();
    if (isEnd(id)) break;
    if (id !== stops.at(-1)) stops.push(id);
  }
  return stops;
}

module('dialog | Tab, against a native modal dialog', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  async function show(template) {
    await render(template);
    for (const frame of document.querySelectorAll('#content iframe'))
      while (!frame.contentDocument.querySelector('input'))
        await new Promise(requestAnimationFrame);
  }

  // A native dialog lets Tab out to the browser's toolbar, so it gets a stop at
  // each end, and is walked from one to the other. Firefox would also stop at
  // the `<dialog>` itself, which is not content.
  async function nativeStops(markup, key) {
    await show(
      <template>
        {{! template-lint-disable no-positive-tabindex }}
        <dialog tabindex="-1">
          <button id="start" type="button" tabindex="1">Start</button>
          <div id="content" {{html markup}}></div>
          <button id="end" type="button">End</button>
        </dialog>
      </template>,
    );
    find('dialog').showModal();
    find(key === 'Tab' ? '#start' : '#end').focus();
    const stops = await lap(key, (id) => ['start', 'end'].includes(id));
    find('dialog').close();
    return stops;
  }

  /** A whole lap of ours, from the last stop and so across the dialog's ends. */
  async function ourStops(markup, key, last) {
    await show(
      <template>
        <button id="page" type="button">Page</button>
        <Modal @initialFocus={{false}}><div
            id="content"
            {{html markup}}
          ></div></Modal>
      </template>,
    );
    await lap(key, (id) => id === last);
    let hasLeft;
    const stops = await lap(
      key,
      (id) => (hasLeft ||= id !== last) && id === last,
    );
    return [...stops.filter((id) => id !== last), last];
  }

  const contents = fc.sample(
    fc.array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 4 }),
    { seed: SEED, numRuns: CASES },
  );
  realTest.each(
    'the same stops',
    contents.map(toMarkup),
    async function (assert, markup) {
      addStyles(
        '.scroller { overflow: auto; height: 40px } iframe { height: 40px }',
      );
      for (const key of ['Tab', 'Shift+Tab']) {
        let expected = await nativeStops(markup, key);
        // With fewer than two stops there is no lap to see.
        while (expected.length < 2) {
          markup += `<input id="extra${expected.length}">`;
          expected = await nativeStops(markup, key);
        }
        const actual = await ourStops(markup, key, expected.at(-1));
        assert.deepEqual(actual, expected, `${key} in ${markup}`);
      }
    },
  );
});
