import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { service } from '@ember/service';
import { click, find, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { ModalDialog, ModalDialogOutlet } from 'ember-aloft';
import {
  assertAttached,
  dismissByEscape,
  dismissByOverlay,
  findDialogs,
} from 'ember-aloft/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { press, realClick, realTest } from '../helpers/real-input';
import { setupStyles } from '../helpers/styles';

const Confirm = <template>
  <h2>Delete {{@data.name}}?</h2>
  <button type="button" class="yes" {{on "click" (fn @close true)}}>Yes</button>
  <button type="button" class="no" {{on "click" @close}}>No</button>
</template>;

const Outlet = <template><ModalDialogOutlet /></template>;

class State {
  @tracked shown = true;
  hide = () => (this.shown = false);
}

const texts = () =>
  findDialogs().map((dialog) => dialog.querySelector('h2').textContent);

module('service > open', function (hooks) {
  setupRenderingTest(hooks);
  setupStyles(hooks);

  let dialogs;
  const openCount = () => dialogs.openCount;
  const confirm = (name, options) =>
    dialogs.open(Confirm, { data: { name }, ...options });

  hooks.beforeEach(function () {
    dialogs = this.owner.lookup('service:modal-dialog');
  });

  test('resolves with the value passed to @close, once the dialog is gone', async function (assert) {
    await render(Outlet);
    const answer = confirm('a.txt', { translucentOverlay: true }).then(
      (value) => [value, findDialogs().length, dialogs.openCount],
    );
    await settled();
    assert.dom('.translucent .ember-modal-dialog h2').hasText('Delete a.txt?');
    await click('.yes');
    assert.deepEqual(await answer, [true, 0, 0]);
  });

  for (const [name, dismiss] of Object.entries({
    Escape: dismissByEscape,
    'the overlay': dismissByOverlay,
    closeAll: () => dialogs.closeAll(),
  })) {
    test(`${name} resolves with undefined and calls onClose`, async function (assert) {
      await render(Outlet);
      const answer = confirm('a', { onClose: () => assert.step('onClose') });
      await settled();
      await dismiss();
      assert.strictEqual(await answer, undefined);
      assert.deepEqual(texts(), []);
      assert.verifySteps(['onClose']);
    });
  }

  test('a click event is not a result', async function (assert) {
    await render(Outlet);
    const answer = confirm('a');
    await settled();
    await click('.no');
    assert.strictEqual(await answer, undefined);
  });

  test("other options are the dialog's arguments", async function (assert) {
    await render(
      <template>
        <button type="button" id="more">More</button><Outlet />
      </template>,
    );
    confirm('a', {
      tetherTarget: find('#more'),
      attachment: 'top left',
      targetAttachment: 'bottom left',
      containerClass: 'menu',
      hasOverlay: false,
      closeOnEscape: false,
    });
    await settled();
    await dismissByEscape();
    assertAttached(assert, '.menu', '#more', 'bottom');
    assert.dom('.ember-modal-overlay').doesNotExist();
  });

  test('a signal closes it, or keeps it from opening', async function (assert) {
    await render(Outlet);
    const controller = new AbortController();
    const answer = confirm('a', { signal: controller.signal });
    confirm('b');
    await settled();
    const other = findDialogs()[1];
    controller.abort();
    assert.strictEqual(await answer, undefined);
    assert.strictEqual(
      await confirm('c', { signal: controller.signal }),
      undefined,
    );
    await settled();
    assert.deepEqual(findDialogs(), [other]);
  });

  test('openCount and closeAll cover both kinds of dialog', async function (assert) {
    const state = new State();
    await render(
      <template>
        <output>{{(openCount)}}</output>
        <Outlet />
        {{#if state.shown}}
          <ModalDialog @onClose={{state.hide}}><h2>Template</h2></ModalDialog>
        {{/if}}
      </template>,
    );
    assert.dom('output').hasText('1');
    const answers = [confirm('a')];
    assert.strictEqual(dialogs.openCount, 2, 'counted before it renders');
    await settled();
    assert.dom('output').hasText('2');

    answers.push(confirm('not rendered yet'));
    dialogs.closeAll();
    assert.deepEqual(await Promise.all(answers), [undefined, undefined]);
    await settled();
    assert.deepEqual(texts(), []);
    assert.dom('output').hasText('0');
  });

  realTest('shares the stack with template dialogs', async function (assert) {
    const state = new State();
    state.shown = false;
    const ask = () => confirm('a');
    await render(
      <template>
        <button type="button" id="ask" {{on "click" ask}}>Ask</button>
        {{#if state.shown}}
          <ModalDialog @onClose={{state.hide}}><h2>Template</h2></ModalDialog>
        {{/if}}
        <Outlet />
      </template>,
    );
    await realClick('#ask');
    assert.dom('.yes').isFocused();
    state.shown = true;
    await settled();
    confirm('b');
    await settled();
    assert.deepEqual(texts(), ['Delete a?', 'Template', 'Delete b?']);
    await press('Escape');
    assert.deepEqual(texts(), ['Delete a?', 'Template']);
    await press('Escape');
    assert.deepEqual(texts(), ['Delete a?']);
    await press('Escape');
    assert.dom('#ask').isFocused();
  });

  test('may be called during a render, on either side of the outlet', async function (assert) {
    class Opener extends Component {
      @service modalDialog;
      constructor(owner, args) {
        super(owner, args);
        this.modalDialog.open(Confirm, { data: { name: args.name } });
      }
      <template></template>
    }
    await render(
      <template>
        {{(openCount)}}<Opener @name="a" /><Outlet /><Opener @name="b" />
      </template>,
    );
    assert.deepEqual(texts(), ['Delete a?', 'Delete b?']);
  });

  test('the content may close at once', async function (assert) {
    class Instant extends Component {
      constructor(owner, args) {
        super(owner, args);
        args.close('done');
      }
      <template></template>
    }
    await render(Outlet);
    assert.strictEqual(await dialogs.open(Instant), 'done');
    await settled();
    assert.deepEqual(findDialogs(), []);
  });

  test('destroying the outlet settles its promises', async function (assert) {
    const state = new State();
    await render(<template>{{#if state.shown}}<Outlet />{{/if}}</template>);
    const answers = [confirm('a')];
    await settled();
    answers.push(confirm('not rendered yet'));
    state.hide();
    assert.deepEqual(await Promise.all(answers), [undefined, undefined]);
    await settled();
    assert.strictEqual(dialogs.openCount, 0);
  });

  test('two outlets show it once', async function (assert) {
    await render(<template><Outlet /><Outlet /></template>);
    confirm('a');
    await settled();
    assert.deepEqual(texts(), ['Delete a?']);
  });

  test('with no outlet it rejects and says what to add', async function (assert) {
    await assert.rejects(confirm('a'), /Add <ModalDialogOutlet \/>/);
    assert.strictEqual(dialogs.openCount, 0);
  });

  test('bad input rejects and leaves the page working', async function (assert) {
    await render(Outlet);
    const module = { default: Confirm };
    for (const bad of [undefined, 'confirm', module, () => {}, class {}])
      await assert.rejects(
        dialogs.open(bad),
        /open\(\): the component is .*Import a component/,
      );
    await assert.rejects(dialogs.open(Confirm, 'a'), /options is "a"/);
    await assert.rejects(
      confirm('a', { signal: new AbortController() }),
      /signal is .*AbortController's signal/,
    );
    await assert.rejects(confirm('a', { onClose: 'x' }), /onClose is "x"/);
    confirm('a');
    await settled();
    assert.deepEqual(texts(), ['Delete a?']);
  });
});
