import { on } from '@ember/modifier';
import { click, find, focus, render } from '@ember/test-helpers';
import { Menu, Modal, Popover } from 'ember-aloft';
import { findMenu, findPopover, openPopover } from 'ember-aloft/test-support';
import { modifier } from 'ember-modifier';
import { module, test } from 'qunit';
import { device, press, realClick, realTest } from '../helpers/real-input';
import {
  assertAccessible,
  change,
  dialogState,
  focusedId,
  isOnTop,
  near,
  rectOf,
  setupPopupTest,
} from './helpers';

const Share = <template>
  <Popover @open={{@open}} @onOpenChange={{@onOpenChange}} as |p|>
    <button id="share" type="button" {{p.trigger}}>Share</button>
    <p.Content ...attributes>
      <input id="link" aria-label="Link" />
      {{yield}}
      <button id="done" type="button" {{on "click" p.close}}>Done</button>
    </p.Content>
  </Popover>
  <input id="after" aria-label="After" />
</template>;

module('popups | Popover', function (hooks) {
  setupPopupTest(hooks);

  test('the trigger and the content are tied to each other', async function (assert) {
    await render(<template><Share id="own" class="mine" /></template>);
    assert.dom('#share').hasAria('expanded', 'false');
    assert.dom('#share').hasAria('haspopup', 'dialog');
    const content = await openPopover('#share');
    assert.dom('#share').hasAria('expanded', 'true').hasAria('controls', 'own');
    assert.dom(content).hasAttribute('role', 'dialog').hasClass('mine');
    assert.dom(content).hasAria('labelledby', 'share').doesNotHaveAria('modal');
    assert.dom('[inert]').doesNotExist();
    near(assert, rectOf(content).top, rectOf('#share').bottom + 10);
    await assertAccessible(assert);
    await click('#share');
    assert.dom('#share').doesNotHaveAria('controls');
  });

  test('a heading names it', async function (assert) {
    await render(
      <template>
        <Share><h2 id="h">Link</h2></Share>
      </template>,
    );
    assert.dom(await openPopover('#share')).hasAria('labelledby', 'h');
  });

  realTest('focus goes in, and comes back', async function (assert) {
    await render(Share);
    for (const close of [() => press('Escape'), () => realClick('#done')]) {
      await realClick('#share');
      assert.strictEqual(focusedId(), 'link');
      await close();
      assert.deepEqual([findPopover(), focusedId()], [null, 'share']);
    }
    await press('Space');
    await press('Tab');
    await press('Enter');
    assert.deepEqual([findPopover(), focusedId()], [null, 'share']);
  });

  realTest(
    'focus comes back to a trigger that never had it',
    async (assert) => {
      await render(Share);
      // As in Safari.
      find('#share').onmousedown = (event) => event.preventDefault();
      await realClick('#share');
      await press('Escape');
      assert.strictEqual(focusedId(), 'share');
    },
  );

  realTest('an outside click closes it and does its job', async (assert) => {
    await render(Share);
    await realClick('#share');
    await realClick('#after');
    assert.deepEqual([findPopover(), focusedId()], [null, 'after']);
  });

  realTest('Tab goes through it, and closes it behind', async (assert) => {
    await render(Share);
    await realClick('#share');
    await press('Shift+Tab');
    assert.strictEqual(focusedId(), 'share');
    for (const id of ['link', 'done', 'after']) {
      assert.dom(findPopover()).exists();
      await press('Tab');
      assert.strictEqual(focusedId(), id);
    }
    assert.strictEqual(findPopover(), null);
  });

  for (const [how, use] of Object.entries({ realClick, click }))
    realTest(`${how} on the trigger asks once`, async function (assert) {
      const state = dialogState();
      await render(
        <template>
          <Share @open={{state.open}} @onOpenChange={{state.note}} />
        </template>,
      );
      await use('#share');
      assert.strictEqual(findPopover(), null, 'the app has refused');
      await change(state, { open: true });
      await use('#share');
      assert.dom(findPopover()).exists('the app has refused again');
      assert.deepEqual(state.calls, ['true trigger', 'false trigger']);
      await press('Escape');
      await use('#after');
      assert.deepEqual(state.calls.slice(2), ['false escape', 'false outside']);
      await change(state, { open: undefined });
      assert.strictEqual(findPopover(), null);
    });

  test('it can start open, with its content before its trigger', async function (assert) {
    await render(
      <template>
        <Popover @open={{true}} as |p|>
          <p.Content><input id="in" aria-label="In" /></p.Content>
          <button type="button" {{p.trigger}}>Share</button>
        </Popover>
      </template>,
    );
    assert.dom('button').hasAria('expanded', 'true');
    assert.dom('button').hasAria('controls', findPopover().id);
    near(assert, rectOf(findPopover()).top, rectOf('button').bottom + 10);
    assert.strictEqual(focusedId(), 'in');
  });

  realTest('it follows a new trigger, and closes with none', async (assert) => {
    const state = dialogState({ a: true, b: false });
    await render(
      <template>
        <Popover @onOpenChange={{state.note}} as |p|>
          {{#if state.a}}<button type="button" {{p.trigger}}>A</button>{{/if}}
          {{#if state.b}}<div><span id="b" {{p.trigger}}>B</span></div>{{/if}}
          <p.Content>Hi</p.Content>
        </Popover>
      </template>,
    );
    await realClick(find('button'));
    await change(state, { a: false, b: true });
    assert.dom('#b').hasAria('expanded', 'true').hasAttribute('role', 'button');
    near(assert, rectOf(findPopover()).top, rectOf('#b').bottom + 10);
    await press('Escape');
    assert.strictEqual(focusedId(), 'b');
    await press('Enter');
    await change(state, { b: false });
    assert.strictEqual(findPopover(), null);
    assert.deepEqual(state.calls, [
      'true trigger',
      'false escape',
      'true trigger',
      'false detached',
    ]);
  });

  realTest('with two triggers, it goes to the one used', async (assert) => {
    await render(
      <template>
        <Popover @placement="right" as |p|>
          <div><button id="a" type="button" {{p.trigger}}>A</button></div>
          <div><button id="b" type="button" {{p.trigger}}>B</button></div>
          <p.Content>Hi</p.Content>
        </Popover>
      </template>,
    );
    await realClick('#b');
    await realClick('#a');
    assert.dom('#a').hasAria('expanded', 'true');
    assert.dom('#b').hasAria('expanded', 'false').doesNotHaveAria('controls');
    assert.dom(findPopover()).hasAria('labelledby', 'a');
    await click('#b');
    assert.dom(findPopover()).hasAria('labelledby', 'b');
  });

  realTest('a held Enter opens it once', async function (assert) {
    const state = dialogState();
    await render(
      <template>
        <Popover @onOpenChange={{state.note}} as |p|>
          <button id="a" type="button" {{p.trigger}}>A</button>
          <p.Content>
            <button type="button" {{on "click" p.close}}>Done</button>
          </p.Content>
        </Popover>
      </template>,
    );
    await focus('#a');
    for (let count = 3; count--;) await device('keyboard', 'down', 'Enter');
    await device('keyboard', 'up', 'Enter');
    assert.deepEqual(state.calls, ['true trigger']);
  });

  realTest('close leaves a submit button time to act', async (assert) => {
    const submit = (event) => (event.preventDefault(), assert.step('submit'));
    await render(
      <template>
        <Popover as |p|>
          <button id="a" type="button" {{p.trigger}}>A</button>
          <p.Content>
            <form {{on "submit" submit}}>
              <button id="go" type="submit" {{on "click" p.close}}>Go</button>
            </form>
          </p.Content>
        </Popover>
      </template>,
    );
    await realClick('#a');
    await realClick('#go');
    assert.verifySteps(['submit']);
    assert.strictEqual(findPopover(), null);
  });

  test('content that focuses itself does not scroll the page', async function (assert) {
    const autofocus = modifier((element) => element.focus());
    await render(
      <template>
        <Share><input id="self" aria-label="Self" {{autofocus}} /></Share>
        <div style="height: 3000px"></div>
      </template>,
    );
    await click('#share');
    assert.deepEqual([focusedId(), scrollY], ['self', 0]);
  });

  realTest('what is nested in it closes first', async function (assert) {
    const state = dialogState();
    await render(
      <template>
        <Share>
          <Menu as |m|>
            <button id="more" type="button" {{m.trigger}}>More</button>
            <m.Content>
              <button
                id="item"
                type="button"
                {{m.item}}
                {{on "click" state.show}}
              >Ask</button>
            </m.Content>
          </Menu>
          {{#if state.open}}
            <Modal id="modal" @onClose={{state.close}}>Sure?</Modal>
          {{/if}}
        </Share>
      </template>,
    );
    const open = () => [!!findPopover(), !!findMenu(), state.open].map(Number);
    await realClick('#share');
    await realClick('#more');
    assert.true(isOnTop(findMenu()));
    await press('Escape');
    assert.deepEqual([open(), focusedId()], [[1, 0, 0], 'more']);
    await realClick('#more');
    await realClick('#item');
    assert.deepEqual(open(), [1, 0, 1]);
    assert.true(isOnTop(find('#modal')));
    await press('Tab');
    await press('Escape');
    assert.deepEqual([open(), focusedId()], [[1, 0, 0], 'more']);
  });

  test('bad arguments are named', async function (assert) {
    await render(
      <template>
        <Share @onOpenChange="toggle" />
        <Popover @open={{true}} as |p|><p.Content>Hi</p.Content></Popover>
      </template>,
    );
    assert.deepEqual(
      this.errors.splice(0).map((error) => error.split('. ')[0]),
      [
        '<Popover>: @onOpenChange is "toggle"',
        '<Popover>: @target is undefined',
      ],
    );
    assert.dom(await openPopover('#share')).exists();
  });
});
