import { on } from '@ember/modifier';
import { getOwner } from '@ember/owner';
import { settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import createDocument from '@simple-dom/document';
import Serializer from '@simple-dom/serializer';
import { EmberWormhole } from 'ember-aloft';
import { module, test } from 'qunit';
import App from 'test-app/app';
import { change, stateOf, textOf } from './helpers';
import { KINDS } from './kinds';

async function visit(template, options) {
  const app = App.create({ autoboot: false });
  const instance = (await app.boot()).buildInstance();
  instance.register('template:index', template);
  await instance.boot({ location: 'none', ...options });
  await instance.visit('/');
  await settled();
  return app;
}

class Counter extends Component {
  @tracked count = 0;
  add = () => this.count++;
  <template>
    <button type="button" {{on "click" this.add}}>clicks {{this.count}}</button>
  </template>
}

module('portal > rehydration', function (hooks) {
  hooks.beforeEach(function () {
    this.root = document.createElement('div');
    document.getElementById('ember-testing').append(this.root);

    this.rehydrate = async (template) => {
      const page = createDocument();
      const server = await visit(template, {
        isBrowser: false,
        document: page,
        rootElement: page.body,
        _renderMode: 'serialize',
      });
      this.root.innerHTML = new Serializer({}).serializeChildren(page.body);
      server.destroy();
      await settled();
      this.served = this.root.cloneNode(true);
      this.footer = this.root.querySelector('footer');
      this.app = await visit(template, {
        rootElement: this.root,
        _renderMode: 'rehydrate',
      });
    };
  });
  hooks.afterEach(async function () {
    this.app?.destroy();
    await settled();
    this.root.remove();
  });

  const Places = <template>
    <div id="far">far</div>
    <div id="modal-overlays"></div>
  </template>;

  for (const order of ['earlier', 'later'])
    test.each(
      `with destinations ${order} in the page`,
      KINDS,
      async function (assert, Kind) {
        const state = stateOf({ isOpen: true });
        const isEarly = order === 'earlier';
        await this.rehydrate(
          <template>
            {{#if isEarly}}<Places />{{/if}}
            <p id="t">target</p>
            <main>
              before
              {{#if state.isOpen}}
                <Kind><Counter />{{#if state.isOn}}<b>on</b>{{/if}}</Kind>
              {{/if}}
              after
              <footer></footer>
            </main>
            {{#unless isEarly}}<Places />{{/unless}}
          </template>,
        );
        assert.dom('button', this.served).exists({ count: 1 }, 'it is served');
        assert.dom('button', this.root).exists({ count: 1 });
        assert.strictEqual(
          this.root.querySelector('footer'),
          this.footer,
          'the rest is reused',
        );

        this.root.querySelector('button').click();
        await change(state, { isOn: true });
        assert.dom('button', this.root).hasText('clicks 1');
        assert.dom('button ~ b', this.root).exists();

        await change(state, { isOpen: false });
        assert.strictEqual(
          textOf(this.root.querySelector('main')),
          'before after',
        );
        assert
          .dom('button, b, script, .ember-modal-wrapper', this.root)
          .doesNotExist();
        await change(state, { isOpen: true });
        assert.dom('button', this.root).exists({ count: 1 });
      },
    );

  test('a copy outside any element that Ember renders is replaced', async function (assert) {
    const { root } = this;
    class ToRoot extends EmberWormhole {
      get destinationElement() {
        const page = getOwner(this).lookup('service:-document');
        return page === document ? root : page.body;
      }
    }
    await this.rehydrate(
      <template>
        <ToRoot><EmberWormhole
            @renderInPlace={{true}}
          >1</EmberWormhole>2</ToRoot>
        <ToRoot>3</ToRoot>
        <p>0</p>
      </template>,
    );
    assert.strictEqual(textOf(this.served), '0123');
    assert.strictEqual(textOf(root), '0123');
  });

  test('rows and shapes keep their kind', async function (assert) {
    await this.rehydrate(
      <template>
        <table><tbody id="rows"></tbody></table>
        <EmberWormhole @to="rows"><tr><td>cell</td></tr></EmberWormhole>
        <EmberWormhole @to="chart"><circle r="5" /></EmberWormhole>
        <svg id="chart"><EmberWormhole @renderInPlace={{true}}><rect
            /></EmberWormhole></svg>
      </template>,
    );
    for (const page of [this.served, this.root]) {
      assert.dom('tr', page).exists({ count: 1 });
      assert.dom('#rows > tr', page).exists();
      assert.deepEqual(
        [...page.querySelector('#chart').children].map((it) => it.constructor),
        [SVGRectElement, SVGCircleElement],
      );
    }
  });
});
