import { captureRenderTree } from '@ember/debug';
import { renderComponent } from '@ember/renderer';
import { htmlSafe } from '@ember/template';
import { find, render, settled } from '@ember/test-helpers';
import { EmberWormhole } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, collectErrors, stateOf } from './helpers';
import { KINDS } from './kinds';

const flatten = (nodes) =>
  nodes.flatMap((node) => [node, ...flatten(node.children)]);

module('portal > among Ember’s own parts', function (hooks) {
  setupRenderingTest(hooks);
  collectErrors(hooks);
  hooks.afterEach(() =>
    document.querySelector('body > #modal-overlays')?.remove(),
  );

  // With no whitespace, whose loss to `normalize()` would trouble Glimmer itself.
  const pageOf = (Kind, state) =>
    // prettier-ignore
    <template><p id="t">target</p><div id="far">text</div><main>{{#if state.isOpen}}<Kind>{{#if state.isOn}}<b>on</b>{{else}}<b>off</b>{{/if}}</Kind>{{/if}}</main></template>;

  test.each('it survives normalize()', KINDS, async function (assert, Kind) {
    const state = stateOf({ isOpen: true });
    await render(pageOf(Kind, state));
    for (const isOn of [true, false]) {
      this.element.normalize();
      await change(state, { isOn });
      assert
        .dom('b')
        .exists({ count: 1 })
        .hasText(isOn ? 'on' : 'off');
      this.element.normalize();
      await change(state, { isOpen: false });
      assert.dom('b').doesNotExist();
      await change(state, { isOpen: true });
    }
    assert.deepEqual(this.errors, []);
  });

  test.each(
    'the render tree holds DOM nodes',
    KINDS,
    async function (assert, Kind) {
      await render(pageOf(Kind, { isOpen: true }));
      const bounds = flatten(captureRenderTree(this.owner)).flatMap((node) =>
        Object.values(node.bounds ?? {}),
      );
      assert.true(bounds.length > 9);
      assert.deepEqual(
        bounds.filter((node) => !(node instanceof Node)),
        [],
      );
    },
  );

  test.each('it adds no text of its own', KINDS, async function (assert, Kind) {
    await render(pageOf(Kind, { isOpen: true }));
    const copy = this.element.cloneNode(true);
    for (const content of copy.querySelectorAll(
      'b, .ember-modal-dialog, .ember-tether',
    ))
      content.remove();
    assert.strictEqual(copy.textContent, 'targettext');
  });

  test('the Inspector can outline a component in a wormhole', async function (assert) {
    const Inner = <template>
      <b></b>
    </template>;
    await render(
      <template>
        <div id="far"></div>
        <EmberWormhole @to="far"><Inner /></EmberWormhole>
      </template>,
    );
    const { bounds } = flatten(captureRenderTree(this.owner)).at(-1);
    assert.strictEqual(bounds.firstNode, find('b'));
    assert.strictEqual(bounds.parentElement, find('#far'));
  });

  test.each(
    'renderComponent needs no owner',
    KINDS,
    async function (assert, Kind) {
      const state = stateOf({ isOpen: true });
      const island = renderComponent(pageOf(Kind, state), {
        into: this.element,
      });
      await change(state, { isOn: true });
      assert.dom('b', document.body).exists({ count: 1 }).hasText('on');

      island.destroy();
      await settled();
      assert.dom('b', document.body).doesNotExist();
      assert.deepEqual(this.errors, []);
    },
  );

  test('islands with no owner share one modal root', async function (assert) {
    const islands = [KINDS.modal, KINDS.dialog].map((Kind) =>
      renderComponent(Kind, {
        into: this.element.appendChild(document.createElement('div')),
      }),
    );
    await settled();
    const { body } = document;
    assert.dom(':scope > #modal-overlays', body).exists({ count: 1 });
    assert
      .dom('#modal-overlays .ember-modal-dialog', body)
      .exists({ count: 2 });
    for (const island of islands) island.destroy();
  });

  test('Glimmer asks a block’s parent only to insertBefore and removeChild', async function (assert) {
    const parent = document.createElement('div');
    const state = stateOf({ items: [1, 2], html: htmlSafe('<b>a</b>') });
    await render(
      <template>
        {{#in-element parent insertBefore=null}}
          {{#if state.isOn}}<i></i>{{else}}text{{/if}}
          {{#each state.items as |item|}}<u>{{item}}</u>{{/each}}
          {{state.html}}
        {{/in-element}}
      </template>,
    );
    const used = new Set();
    for (const name in parent) {
      const method = parent[name];
      if (typeof method === 'function')
        parent[name] = (...args) =>
          used.add(name) && method.apply(parent, args);
    }
    await change(state, { isOn: true, items: [3, 2, 1], html: htmlSafe('b') });
    await change(state, { isOn: false, items: [], html: 'text' });
    assert.deepEqual(
      [...used].sort(),
      ['insertBefore', 'removeChild'],
      'portal/forward.ts has to forward each method that Glimmer calls',
    );
  });
});
