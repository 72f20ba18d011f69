import { find, findAll, render, settled } from '@ember/test-helpers';
import { Modal } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  addStyles,
  change,
  DIALOG,
  frames,
  moduleState,
  setupDialogTest,
} from '../helpers.js';
import { html, loadShoelace } from '../widgets.js';

/** The box of everything that shows, through shadow roots. */
const boxesIn = (root) =>
  [...root.querySelectorAll('*')].flatMap((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [
      ...(width * height ? [x, y, width, height] : []),
      ...(element.shadowRoot ? boxesIn(element.shadowRoot) : []),
    ];
  });

module('dialog | the exit copy', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = moduleState(hooks);
  hooks.beforeEach(() =>
    addStyles(`${DIALOG}[data-state=closing] { animation: held 50s }
      @keyframes held { to { outline-color: red } }`),
  );
  hooks.afterEach(async function () {
    for (const animation of document.getAnimations()) animation.cancel();
    await settled();
  });

  async function close() {
    s.open = false;
    await frames(1);
    return find(`${DIALOG}[data-state=closing]`);
  }

  const CONTENT = {
    'slotted custom elements': `<sl-card>
      <sl-button slot="footer" variant="primary" size="large">Save</sl-button>
      <sl-input label="Name" value="Ada"><sl-badge slot="suffix">1</sl-badge></sl-input>
      <sl-badge slot="header" pill>New</sl-badge></sl-card>`,
    'rules that name a tag or a part': `<sl-card><h2>Title</h2></sl-card><sl-button id="save">Save</sl-button>
      <style>sl-card > h2 { margin: 40px } sl-button::part(label) { padding: 0 50px }</style>`,
    'rules that are nested, or name a neighbour': `<sl-card><div><p>Deep</p></div></sl-card><p>Next</p>
      <style>@media screen { sl-card { & div p { padding: 30px } } } sl-card + p { margin-top: 60px }</style>`,
    'a variable that a rule sets on a tag': `<sl-card>Text</sl-card><style>sl-card { --padding: 50px }</style>`,
    'an inline style on a custom element': `<sl-card style="--padding: 50px">Text</sl-card>`,
    'a slotted frame':
      '<sl-card>Text<iframe slot="header" title="Map"></iframe></sl-card>',
    'rules that name a field':
      '<input name="zip"><style>[name=zip] { width: 40px }</style>',
    'a page that gets its scrollbar back': 'Text',
    'a width that follows the window': `Text<style>${DIALOG} { width: 80% }</style>`,
  };
  for (const [name, markup] of Object.entries(CONTENT))
    test(`nothing moves: ${name}`, async function (assert) {
      addStyles('main { height: 3000px }');
      await Promise.all([
        loadShoelace(),
        import('@shoelace-style/shoelace/dist/components/badge/badge.js'),
        import('@shoelace-style/shoelace/dist/components/button/button.js'),
        import('@shoelace-style/shoelace/dist/components/card/card.js'),
      ]);
      await render(
        <template>
          <main></main>
          {{#if s.open}}<Modal @animatable={{true}}><div
                {{html markup}}
              ></div></Modal>{{/if}}
        </template>,
      );
      await change(s, { open: true });
      await frames();
      const before = boxesIn(find(DIALOG));
      const after = boxesIn(await close()).map((value, i) =>
        Math.abs(value - before[i]) < 0.1 ? before[i] : value,
      );
      assert.deepEqual(after, before, 'to a tenth of a pixel');
    });

  test('its fields are no part of a live form', async function (assert) {
    await render(
      <template>
        <form>
          <input name="city" aria-label="City" />
          {{#if s.open}}
            <Modal @animatable={{true}} @renderInPlace={{true}}>
              <input name="zip" aria-label="Zip" required />
            </Modal>
          {{/if}}
        </form>
      </template>,
    );
    await change(s, { open: true });
    await close();
    assert.strictEqual(findAll('input').length, 2);
    assert.deepEqual([...new FormData(find('form')).keys()], ['city']);
    assert.true(find('form').checkValidity());
  });
});
