import Application from '@ember/application';
import Engine from '@ember/engine';
import Router from '@ember/routing/router';
import Service from '@ember/service';
import { precompileTemplate } from '@ember/template-compilation';
import { clearRender, find, render, settled } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { ModalDialog, ModalDialogOutlet } from 'ember-aloft';
import initializer from 'ember-aloft/instance-initializers/add-modals-container';
import ModalDialogService from 'ember-aloft/services/modal-dialog';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

class State {
  @tracked first = true;
}

const Hello = <template>
  <ModalDialog>Hello</ModalDialog>
</template>;

module('service > modal root in a rendering test', function (hooks) {
  setupRenderingTest(hooks);

  test('needs no set-up', async function (assert) {
    await render(Hello);
    assert.dom('#modal-overlays .ember-modal-dialog').hasText('Hello');
    assert.dom('#modal-overlays', document.body).exists({ count: 1 });
    await clearRender();
    assert.dom('.ember-modal-wrapper', document.body).doesNotExist();
  });

  test('outlives the block that first needed it', async function (assert) {
    const state = new State();
    await render(
      <template>
        {{#if state.first}}
          <p>Before</p><ModalDialog>One</ModalDialog><p>After</p>
        {{/if}}
        <ModalDialog>Two</ModalDialog>
      </template>,
    );
    state.first = false;
    await settled();
    assert.dom('#modal-overlays').hasText('Two');
  });

  test('follows an id assigned to the service', async function (assert) {
    const service = this.owner.lookup('service:modal-dialog');
    assert.strictEqual(service.destinationElementId, 'modal-overlays');
    service.destinationElementId = 'ember-testing';
    await render(Hello);
    assert.strictEqual(find('.ember-modal-wrapper').parentNode, this.element);

    const dialog = find('.ember-modal-dialog');
    service.set('destinationElementId', '1st.root');
    await settled();
    assert.strictEqual(find('[id="1st.root"] .ember-modal-dialog'), dialog);
  });

  for (const [name, Stub, id] of [
    [
      'a stub',
      class extends Service {
        destinationElementId = 'stubbed';
      },
      'stubbed',
    ],
    ['an empty stub', class extends Service {}, 'modal-overlays'],
    [
      'a subclass',
      class extends ModalDialogService {
        destinationElementId = 'subclassed';
      },
      'subclassed',
    ],
  ]) {
    test(`works with ${name} of the service`, async function (assert) {
      this.owner.register('service:modal-dialog', Stub);
      await render(Hello);
      assert.dom(`#${id} .ember-modal-dialog`).hasText('Hello');
    });
  }

  test('gives way to one that the template renders later', async function (assert) {
    await render(
      <template>
        <Hello /><main id="modal-overlays"></main>
      </template>,
    );
    assert.dom('#modal-overlays').exists({ count: 1 });
    assert.dom('main .ember-modal-dialog').hasText('Hello');
  });
});

module('service > modal root in an app', function (hooks) {
  let apps, elements;

  hooks.beforeEach(function () {
    apps = [];
    elements = [];
  });

  hooks.afterEach(async function () {
    for (const app of apps) app.destroy();
    await settled();
    for (const element of elements) element.remove();
  });

  function addElement(id) {
    const element = Object.assign(document.createElement('div'), { id });
    elements.push(element);
    return document.body.appendChild(element);
  }

  const resolverOf = (modules) => ({
    create: () => ({ resolve: (name) => modules[name] }),
  });

  function boot(rootElement, template, { config = {}, modules } = {}) {
    class App extends Application {
      Resolver = resolverOf({
        'config:environment': config,
        'router:main': class extends Router {
          location = 'none';
        },
        'service:modal-dialog': ModalDialogService,
        'template:application': template,
        ...modules,
      });
    }
    App.instanceInitializer(initializer);
    const app = App.create({ ...config.APP, rootElement, autoboot: false });
    apps.push(app);
    return app.visit('/');
  }

  test('is added to a custom rootElement, and goes with the app', async function (assert) {
    const root = addElement('shop');
    const instance = await boot('#shop', <template>Shop</template>);
    assert.dom(':scope > div#modal-overlays', root).exists({ count: 1 });
    instance.destroy();
    await settled();
    assert.dom('#modal-overlays', root).doesNotExist();
  });

  test("uses the page's own", async function (assert) {
    const supplied = addElement('modal-overlays');
    await boot(addElement('shop'), Hello);
    assert.dom('#modal-overlays', document.body).exists({ count: 1 });
    assert.dom(supplied).hasText('Hello');
  });

  const oldKey = { APP: { emberModalDialog: { modalRootElementId: 'old' } } };
  const newKey = { 'ember-modal-dialog': { modalRootElementId: 'new' } };
  for (const [name, config, id] of [
    ['APP.emberModalDialog', oldKey, 'old'],
    ["ENV['ember-modal-dialog']", newKey, 'new'],
    ['APP when both keys are set', { ...oldKey, ...newKey }, 'old'],
  ]) {
    test(`takes its id from ${name}`, async function (assert) {
      const root = addElement('shop');
      const instance = await boot(root, Hello, { config });
      assert.dom(`#${id}`, root).hasText('Hello');
      assert.dom('#modal-overlays', root).doesNotExist();
      assert.strictEqual(
        instance.lookup('service:modal-dialog').destinationElementId,
        id,
      );
    });
  }

  test('two apps each have their own, and their own count', async function (assert) {
    const [left, right] = [addElement('left'), addElement('right')];
    const first = await boot(left, Hello);
    const second = await boot(right, <template><Hello /><Hello /></template>);
    assert
      .dom('#modal-overlays .ember-modal-dialog', left)
      .exists({ count: 1 });
    assert.strictEqual(first.lookup('service:modal-dialog').openCount, 1);
    assert.strictEqual(second.lookup('service:modal-dialog').openCount, 2);

    first.destroy();
    await settled();
    assert
      .dom('#modal-overlays .ember-modal-dialog', right)
      .exists({ count: 2 });
  });

  test("one app does not take the root in another's template", async function (assert) {
    const [left, right] = [addElement('left'), addElement('right')];
    await boot(
      left,
      <template>
        <div id="modal-overlays"></div>
      </template>,
    );
    await boot(right, Hello);
    assert.dom('#modal-overlays', right).hasText('Hello');
  });

  test('a route change plays the exit, and leaves what open() showed', async function (assert) {
    const root = addElement('shop');
    class AppRouter extends Router {
      location = 'none';
    }
    AppRouter.map(function () {
      this.route('about');
    });
    const instance = await boot(
      root,
      <template>{{outlet}}<ModalDialogOutlet /></template>,
      {
        modules: {
          'router:main': AppRouter,
          'template:index': <template>
            <ModalDialog @animatable={{true}}>Index</ModalDialog>
          </template>,
        },
      },
    );
    instance.lookup('service:modal-dialog').open(<template>Opened</template>);
    await settled();
    const observer = new MutationObserver((records) => {
      for (const { target } of records)
        if (target.matches('.ember-modal-dialog'))
          assert.step(`${target.textContent.trim()} ${target.dataset.state}`);
    });
    observer.observe(root, { subtree: true, attributeFilter: ['data-state'] });
    await instance.visit('/about');
    await settled();
    observer.disconnect();
    assert.verifySteps(['Index closing']);
    assert.dom('#modal-overlays', root).hasText('Opened');
  });

  test("an engine shares the host's root, count and outlet", async function (assert) {
    let engineOwner;
    class Blog extends Engine {
      Resolver = resolverOf({
        'config:environment': {},
        'service:modal-dialog': ModalDialogService,
        'template:application': precompileTemplate('<Hello />', {
          strictMode: true,
          scope: () => ({ Hello }),
        }),
      });
    }
    Blog.instanceInitializer(initializer);
    Blog.instanceInitializer({
      name: 'capture',
      initialize: (owner) => (engineOwner = owner),
    });
    const root = addElement('shop');
    const host = await boot(
      root,
      <template>{{mount "blog"}}<ModalDialogOutlet /></template>,
      { config: newKey, modules: { 'engine:blog': Blog } },
    );
    await settled();
    assert.dom('#new', document.body).exists({ count: 1 });
    assert.dom('#new', root).hasText('Hello');

    const service = engineOwner.lookup('service:modal-dialog');
    assert.strictEqual(service.destinationElementId, 'new');
    const answer = service.open(<template>Opened</template>);
    await settled();
    assert.dom('#new', root).includesText('Opened');
    assert.strictEqual(host.lookup('service:modal-dialog').openCount, 2);

    host.destroy();
    assert.strictEqual(await answer, undefined, 'settles with the app');
  });
});
