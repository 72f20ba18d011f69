import {
  fillIn,
  find,
  findAll,
  getSettledState,
  render,
  settled,
  waitFor,
} from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { EmberWormhole, ModalDialog } from 'ember-aloft';
import { findDialogs } from 'ember-aloft/test-support';
import { modifier } from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { chromiumTest, devtools } from '../../helpers/real-input';
import { setupStyles } from '../../helpers/styles';

class State {
  @tracked shown = false;
  @tracked value;
}

/** An exit that lasts until the test ends it. */
const HELD = `.ember-modal-dialog[data-state=closing] { animation: held 50s }
  @keyframes held { to { outline-color: red } }`;

const frame = () => new Promise(requestAnimationFrame);
const names = (element) =>
  element.getAnimations().map((a) => a.animationName ?? a.transitionProperty);
const states = () => findAll('[data-state]').map((el) => el.dataset.state);
const box = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map(Math.round);
};

module('service > animation', function (hooks) {
  setupRenderingTest(hooks);
  setupStyles(hooks);

  const state = new State();
  hooks.beforeEach(() => {
    state.shown = false;
  });

  const Plain = <template>
    <button type="button" id="opener">Open</button>
    {{#if state.shown}}
      <ModalDialog @animatable={{true}} id="dialog"><label>Name
          <input id="field" /></label></ModalDialog>
    {{/if}}
  </template>;

  /** Shows or hides the dialog, and returns its container in mid-animation. */
  async function begin(shown) {
    state.shown = shown;
    // The render runs in a microtask, so no animation can have ended yet.
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    return find(
      `.ember-modal-dialog[data-state=${shown ? 'opening' : 'closing'}]`,
    );
  }

  async function show(template) {
    state.shown = true;
    await render(template);
  }

  async function endExit() {
    for (const animation of document.getAnimations()) animation.cancel();
    await settled();
  }

  test('goes through the three states, and settled() waits', async function (assert) {
    await render(Plain);
    const entering = await begin(true);
    const place = box(entering);
    assert.deepEqual(states(), ['opening', 'opening']);
    assert.deepEqual(names(entering), ['ember-modal-fade-in']);
    await settled();
    assert.deepEqual(states(), ['open', 'open']);
    assert.deepEqual(box(entering), place);

    const copy = await begin(false);
    assert.deepEqual(states(), ['closing', 'closing']);
    assert.deepEqual(names(copy), ['ember-modal-fade-out']);
    assert.deepEqual(box(copy), place);
    assert.true(getSettledState().hasPendingWaiters);
    await settled();
    assert.dom('#modal-overlays *').doesNotExist();
    assert.strictEqual(document.getElementById('dialog'), null);
  });

  test('a change of argument leaves the state alone', async function (assert) {
    state.value = 'one';
    await render(
      <template>
        <ModalDialog @animatable={{true}} @containerClass={{state.value}} />
      </template>,
    );
    const written = [];
    new MutationObserver((records) => written.push(...records)).observe(
      find('.ember-modal-wrapper'),
      { subtree: true, attributeFilter: ['data-state'] },
    );
    state.value = 'two';
    await settled();
    assert.deepEqual([states(), written.length], [['open', 'open'], 0]);
  });

  test('@animatable can come and go', async function (assert) {
    state.value = true;
    await render(
      <template><ModalDialog @animatable={{state.value}} /></template>,
    );
    for (const value of [false, true]) {
      state.value = value;
      await settled();
      assert.deepEqual(states(), value ? ['open', 'open'] : []);
    }
  });

  test('without @animatable there is no state and no exit', async function (assert) {
    await show(
      <template>
        {{#if state.shown}}<ModalDialog>Hi</ModalDialog>{{/if}}
      </template>,
    );
    assert.deepEqual(states(), []);
    await begin(false);
    assert.dom('.ember-modal-dialog').doesNotExist();
  });

  test('while closing it is inert, and focus and locks are released', async function (assert) {
    this.css(HELD);
    await render(Plain);
    find('#opener').focus();
    state.shown = true;
    await settled();
    assert.dom('#field').isFocused();

    const copy = await begin(false);
    assert.true(copy.inert);
    assert.dom('#opener').isFocused();
    assert.strictEqual(find('#opener').closest('[inert]'), null);
    for (const element of [document.documentElement, document.body])
      assert.strictEqual(element.style.overflow, '');
    assert.deepEqual(findDialogs(), []);
    assert.strictEqual(this.owner.lookup('service:modal-dialog').openCount, 0);
    await endExit();
    assert.false(copy.isConnected, 'a cancelled exit still ends');
  });

  for (const inPlace of [false, true]) {
    test(`the exit shows what was last shown${inPlace ? ', in place' : ''}`, async function (assert) {
      this.css(
        `${HELD} .list { height: 40px; overflow: auto } .list p { height: 400px }`,
      );
      const chart = modifier((canvas) => {
        const context = canvas.getContext('2d');
        context.fillStyle = '#f00';
        context.fillRect(0, 0, 9, 9);
        return () => context.clearRect(0, 0, 9, 9);
      });
      await show(
        <template>
          {{#if state.shown}}
            <ModalDialog @animatable={{true}} @renderInPlace={{inPlace}}>
              <input aria-label="Name" class="name" />
              <input aria-label="Yes" type="radio" name="answer" />
              <textarea aria-label="Notes"></textarea>
              <select aria-label="Size"><option>S</option><option
                >L</option></select>
              <div class="list"><p>{{if state.shown "Last"}}</p></div>
              <canvas width="9" height="9" {{chart}}></canvas>
            </ModalDialog>
          {{/if}}
          <p>After</p>
        </template>,
      );
      await fillIn('.name', 'Typed');
      await fillIn('textarea', 'Noted');
      await fillIn('select', 'L');
      find('[type=radio]').checked = true;
      find('.list').scrollTop = 120;
      await frame();
      const place = box(find('.ember-modal-dialog'));

      const copy = await begin(false);
      assert.dom('.name', copy).hasValue('Typed');
      assert.dom('textarea', copy).hasValue('Noted');
      assert.dom('select', copy).hasValue('L');
      assert.dom('[type=radio]', copy).isChecked();
      assert.dom('.list', copy).hasText('Last').hasProperty('scrollTop', 120);
      assert.deepEqual(
        [...find('canvas').getContext('2d').getImageData(4, 4, 1, 1).data],
        [255, 0, 0, 255],
      );
      assert.deepEqual(box(copy), place);
      await endExit();
      assert.dom('.ember-modal-dialog').doesNotExist();
    });
  }

  test('a tethered dialog enters and leaves where it is attached', async function (assert) {
    this.css(
      `${HELD} .pane { height: 200px; overflow: auto } #target { margin: 150px }`,
    );
    await render(
      <template>
        <div class="pane"><p id="target">Target</p></div>
        {{#if state.shown}}
          <ModalDialog
            @animatable={{true}}
            @tetherTarget="#target"
            @attachment="top left"
            @targetAttachment="bottom left"
          >Menu</ModalDialog>
        {{/if}}
      </template>,
    );
    const dialog = await begin(true);
    assert.strictEqual(box(dialog)[0], box(find('#target'))[0]);
    await settled();
    find('.pane').scrollTop = 60;
    await frame();
    await frame();
    const place = box(dialog);
    const copy = await begin(false);
    assert.deepEqual(box(copy), place);
    await frame();
    await frame();
    assert.deepEqual(box(copy), place);
    await endExit();
  });

  test('frames and custom elements do not run again', async function (assert) {
    this.css(HELD);
    customElements.define(
      'exit-badge',
      class extends HTMLElement {
        connectedCallback() {
          if (this.shadowRoot) return;
          assert.step('created');
          this.attachShadow({ mode: 'open' }).append('New');
        }
      },
    );
    await show(
      <template>
        {{#if state.shown}}
          <ModalDialog @animatable={{true}}><exit-badge class="badge" /><iframe
              title="Map"
            ></iframe></ModalDialog>
        {{/if}}
      </template>,
    );
    const place = box(find('.ember-modal-dialog'));
    const copy = await begin(false);
    assert.deepEqual(box(copy), place);
    assert.strictEqual(find('.badge').shadowRoot.textContent, 'New');
    assert.dom('iframe').doesNotExist();
    assert.verifySteps(['created']);
    await endExit();
  });

  test('a tall dialog, its wormholes and a dialog in it leave as they were', async function (assert) {
    this.css(`${HELD} footer { height: 3000px }`);
    await show(
      <template>
        {{#if state.shown}}
          <ModalDialog @animatable={{true}} id="outer">
            <footer id="footer" data-state="own"></footer>
            <EmberWormhole @to="footer">Save</EmberWormhole>
            <ModalDialog @animatable={{true}} id="inner">Sure?</ModalDialog>
          </ModalDialog>
        {{/if}}
      </template>,
    );
    find('#outer').scrollTop = 500;
    const place = box(find('#outer'));
    await begin(false);
    assert.deepEqual(box(find('#outer')), place);
    assert.dom('#outer').hasProperty('scrollTop', 500);
    assert.dom('#footer').hasText('Save').hasAttribute('data-state', 'own');
    assert.dom('#inner').hasAttribute('data-state', 'closing');
    await endExit();
    assert.dom('#modal-overlays *').doesNotExist();
  });

  test("the content's entrance is not played again", async function (assert) {
    this.css(`${HELD} input { animation: held 40s }`);
    await show(Plain);
    const copy = await begin(false);
    assert.deepEqual(names(copy.querySelector('input')), []);
    await endExit();
  });

  test("an app's transitions run in both directions", async function (assert) {
    this.css(`#dialog { transition: opacity 200ms }
      #dialog:not([data-state=open]) { opacity: 0 }`);
    await render(Plain);
    const dialog = await begin(true);
    assert.dom(dialog).hasStyle({ opacity: '0' });
    dialog.addEventListener('transitionrun', () => assert.step('in'));
    await settled();
    assert.dom(dialog).hasStyle({ opacity: '1' });
    assert.verifySteps(['in']);
    assert.deepEqual(names(await begin(false)), ['opacity']);
    await settled();
    assert.dom('#dialog').doesNotExist();
  });

  test('@starting-style runs as the entrance, with the fade turned off', async function (assert) {
    this.css(`#dialog { transition: opacity 200ms; animation: none }
      @starting-style { #dialog { opacity: 0 } }`);
    await render(Plain);
    assert.deepEqual(names(await begin(true)), ['opacity']);
    await settled();
    assert.dom('#dialog').hasStyle({ opacity: '1' });
  });

  chromiumTest('the fade respects reduced motion', async function (assert) {
    const emulate = (value) =>
      devtools('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-reduced-motion', value }],
      });
    await emulate('reduce');
    try {
      await render(Plain);
      await begin(true);
      assert.deepEqual(names(find('#dialog')), []);
      await begin(false);
      assert.dom('.ember-modal-wrapper').doesNotExist();
    } finally {
      await emulate('');
    }
  });

  for (const animation of [
    'none',
    'ember-modal-fade-out 0s',
    'ember-modal-fade-out 1s infinite',
    'ember-modal-fade-out 50ms paused',
    'undefined-name 50s',
  ]) {
    test(`it opens and goes with "animation: ${animation}"`, async function (assert) {
      this.css(`[data-state] { animation: ${animation} }`);
      await show(Plain);
      assert.deepEqual(states(), ['open', 'open']);
      state.shown = false;
      await settled();
      assert.dom('.ember-modal-wrapper').doesNotExist();
    });
  }

  test('reopening in mid-exit leaves one working dialog', async function (assert) {
    this.css(HELD);
    await show(Plain);
    const copy = await begin(false);
    const dialog = await begin(true);
    assert.false(copy.isConnected);
    assert.strictEqual(document.getElementById('dialog'), dialog);
    await settled();
    assert.deepEqual(states(), ['open', 'open']);
    assert.dom('#field').isFocused();
  });

  test('destroying the app plays no exit', async function (assert) {
    this.css(HELD);
    await show(Plain);
    this.owner.destroy();
    await settled();
    assert.dom('.ember-modal-wrapper', document.body).doesNotExist();
  });

  test('closing in mid-entrance works', async function (assert) {
    this.css('[data-state=opening] { animation: ember-modal-fade-in 500s }');
    await render(Plain);
    await begin(true);
    const { opacity } = getComputedStyle(await begin(false));
    assert.true(Number(opacity) < 0.1, 'it fades from where it was');
    await settled();
    assert.dom('.ember-modal-wrapper').doesNotExist();
  });

  test('a dialog that replaces another gets the ids they share', async function (assert) {
    this.css(HELD);
    await show(
      <template>
        {{#if state.shown}}
          <ModalDialog @animatable={{true}}><h2
              id="title"
            >One</h2></ModalDialog>
        {{else}}
          <ModalDialog @animatable={{true}}><h2
              id="title"
            >Two</h2></ModalDialog>
        {{/if}}
      </template>,
    );
    const copy = await begin(false);
    assert.dom(copy).hasText('One');
    assert.dom('#title').exists({ count: 1 }).hasText('Two');
    await waitFor('[data-state=open]');
    await endExit();
  });
});
