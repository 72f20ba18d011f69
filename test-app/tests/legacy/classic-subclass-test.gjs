/* eslint-disable ember/no-get, ember/classic-decorator-hooks, ember/classic-decorator-no-classic-methods -- Classic style is under test. */
import { on } from '@ember/modifier';
import { action } from '@ember/object';
import { click, render } from '@ember/test-helpers';
import {
  EmberTether,
  EmberWormhole,
  ModalDialog,
  TetherDialog,
} from 'ember-aloft';
import { hbs } from 'ember-cli-htmlbars';
import { module, test } from 'qunit';
import {
  change,
  DIALOG,
  dialogState,
  OVERLAY,
  setupDialogTest,
} from '../dialog/helpers.js';
import { press, realTest } from '../helpers/real-input';
import { collectWarnings } from './helpers';

/** A component, and the property that gives its element a class. */
const BASES = {
  ModalDialog: [ModalDialog, 'containerClassNames'],
  TetherDialog: [TetherDialog, 'containerClassNames'],
  EmberTether: [EmberTether, 'classNames'],
  EmberWormhole: [EmberWormhole, 'classNames'],
};

/** Its template passes on what ember-modal-dialog 5's does, and adds a button. */
class Framed extends ModalDialog {
  containerClassNames = ['framed'];

  <template>
    <this.whichModalDialogComponent
      @containerClass={{@containerClass}}
      @containerClassNames={{this.containerClassNamesVal}}
      @hasOverlay={{this.hasOverlay}}
      @translucentOverlay={{@translucentOverlay}}
      @destinationElementId={{this.destinationElementId}}
      @overlayPosition={{this.overlayPosition}}
      @tetherTarget={{@tetherTarget}}
      @legacyTarget={{@target}}
      @targetAttachment={{this.targetAttachment}}
      @attachmentClass={{this.attachmentClass}}
      @onClickOverlay={{this.onClickOverlayAction}}
      @onClose={{this.onCloseAction}}
      id={{this.stack}}
      ...attributes
    >
      <button type="button" {{on "click" this.onCloseAction}}>Close</button>
      {{yield}}
    </this.whichModalDialogComponent>
  </template>
}

module('dialog | subclasses with classic members', function (hooks) {
  setupDialogTest(hooks);
  collectWarnings(hooks);

  test.each(
    'init() runs once, after the fields',
    BASES,
    async function (assert, [Base, name]) {
      const s = dialogState({ text: 'one' });
      class Custom extends Base {
        own = ['a'];
        init() {
          super.init(...arguments);
          assert.step('init');
          this.set('own', [...this.get('own'), this.get('extra')]);
          this[name] = this.own;
        }
        @action unrelated() {}
      }
      await render(
        <template>
          <Custom @renderInPlace={{true}} @extra="b">{{s.text}}</Custom>
        </template>,
      );
      await change(s, { text: 'two' });
      assert.dom('.a.b').hasText('two');
      assert.verifySteps(['init']);
      assert.deepEqual(this.warnings, []);
    },
  );

  test('an init() that the subclass calls itself is not called again', async function (assert) {
    class Custom extends ModalDialog {
      constructor(...args) {
        super(...args);
        this.init();
      }
      init() {
        assert.step('init');
      }
    }
    await render(<template><Custom /></template>);
    assert.verifySteps(['init']);
  });

  test.each(
    'what cannot work gets advice',
    BASES,
    async function (assert, [Base]) {
      class Custom extends Base {
        layout = hbs`Mine`;
        didInsertElement() {}
      }
      await render(
        <template>
          <Custom @renderInPlace={{true}}><b></b></Custom>
        </template>,
      );
      assert.dom('b').exists();
      const [layout, hook, ...more] = this.warnings;
      assert.true(
        /layout of Custom.*setComponentTemplate\(layout, Custom\)/.test(layout),
        layout,
      );
      assert.true(/didInsertElement\(\) of Custom.*modifier/.test(hook), hook);
      assert.deepEqual(more, []);
    },
  );

  test('so does an init() that a template of its own keeps from running', async function (assert) {
    class Custom extends ModalDialog {
      init() {}
      <template><ModalDialog /></template>
    }
    await render(<template><Custom /></template>);
    assert.true(/init\(\) of Custom.*constructor/.test(this.warnings.join()));
  });

  realTest(
    'a template can invoke whichModalDialogComponent',
    async function (assert) {
      const s = dialogState({ escape: undefined });
      await render(
        <template>
          <Framed
            @onClose={{s.ignore}}
            @closeOnEscape={{s.escape}}
            @translucentOverlay={{true}}
            @containerClass="own"
            title="Hi"
          >Text</Framed>
        </template>,
      );
      assert
        .dom(
          `#modal-overlays .translucent > ${DIALOG}.framed.own[title=Hi][id]`,
        )
        .hasText('Close Text');
      await click(`${DIALOG} button`);
      await click(OVERLAY);
      await press('Escape');
      assert.deepEqual(s.calls, [[], [], []]);

      await change(s, { escape: false });
      await press('Escape');
      assert.strictEqual(s.calls.length, 3);
      assert.deepEqual(this.warnings, []);
    },
  );

  test('that component goes in place, beside a target, and on a tether', async function (assert) {
    await render(
      <template>
        <p id="t">Target</p>
        <main><Framed @renderInPlace={{true}} /></main>
        <Framed @target="#t" @targetAttachment="bottom" class="beside" />
        <Framed @tetherTarget="#t" @hasOverlay={{false}} class="tethered" />
      </template>,
    );
    assert.dom('main > .emd-in-place.framed').exists();
    const boxOf = (it) => document.querySelector(it).getBoundingClientRect();
    assert.true(Math.abs(boxOf('.beside').top - boxOf('#t').bottom) < 1);
    assert.dom('.tethered').hasClass('ember-tether-enabled');
    assert.dom(OVERLAY).exists({ count: 1 });
  });

  test.each(
    'a subclass can replace the actions',
    { ModalDialog, Framed },
    async function (assert, Base) {
      const s = dialogState();
      class Guarded extends Base {
        onClickOverlayAction = (event) => {
          event.preventDefault();
          assert.step('overlay');
          this.onCloseAction();
        };
      }
      await render(<template><Guarded @onClose={{s.ignore}} /></template>);
      await click(OVERLAY);
      assert.verifySteps(['overlay']);
      assert.deepEqual(s.calls, [[]]);
    },
  );
});
