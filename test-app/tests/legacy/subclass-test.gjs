/* eslint-disable ember/no-get, ember/avoid-leaking-state-in-ember-objects, ember/require-computed-macros, ember/require-computed-property-dependencies -- Classic style is under test. */
import { computed } from '@ember/object';
import { service } from '@ember/service';
import { click, render } from '@ember/test-helpers';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { module, test } from 'qunit';
import {
  change,
  DIALOG,
  dialogState,
  OVERLAY,
  setupDialogTest,
} from '../dialog/helpers.js';

module('dialog | subclasses', function (hooks) {
  setupDialogTest(hooks);

  test('fields, getters and methods stand in for arguments', async function (assert) {
    const s = dialogState({ dark: false });
    class Custom extends ModalDialog {
      containerClassNames = ['a'];
      containerClass = 'b';
      targetAttachment = 'none';
      overlayPosition = 'sibling';
      // Names that an implementation might want for itself.
      settings = 'mine';
      frame = 'mine';
      get translucentOverlay() {
        return this.args.dark;
      }
      onClose() {
        assert.step(this.settings);
      }
    }
    await render(
      <template>
        <Custom
          @dark={{s.dark}}
          @containerClassNames="c"
          @containerClass="d"
          @overlayPosition="parent"
          @close={{s.older}}
        />
      </template>,
    );
    assert.dom(`${OVERLAY} > .a.b.c.d.emd-target-attachment-none`).exists();
    await change(s, { dark: true });
    await click('.translucent');
    assert.verifySteps(['mine']);

    await change(s, { older: s.ignore });
    await click(OVERLAY);
    assert.deepEqual(s.calls, [[]], 'an argument wins, in either spelling');
    assert.verifySteps([]);
  });

  test('the overlay gets a pointer on iOS, unless a subclass says otherwise', async function (assert) {
    class Plain extends ModalDialog {
      makeOverlayClickableOnIOS() {
        assert.step('overridden');
      }
    }
    Object.defineProperty(navigator, 'userAgent', {
      value: 'iPhone',
      configurable: true,
    });
    try {
      await render(
        <template>
          <ModalDialog @overlayClass="usual" />
          <Plain @overlayClass="plain" />
        </template>,
      );
    } finally {
      delete navigator.userAgent;
    }
    assert.dom('.usual').hasStyle({ cursor: 'pointer' });
    assert.dom('.plain').hasStyle({ cursor: 'auto' });
    assert.verifySteps(['overridden']);
  });

  test('extend() takes properties and methods, over several levels', async function (assert) {
    const Base = ModalDialog.extend({
      containerClassNames: 'full-screen-modal',
      targetAttachment: 'none',
      overlayClass: 'old',
      onClose() {
        assert.step(`base ${this.get('label')}`);
      },
    });
    const Derived = Base.extend({
      containerClassNames: ['more'],
      dialogs: service('modal-dialog'),
      wrapperClass: computed(function () {
        return this.dialogs.destinationElementId;
      }),
      get overlayClass() {
        return 'new';
      },
      onClose() {
        this._super(...arguments);
        assert.step('derived');
      },
    });
    await render(
      <template>
        <Derived @label="x">Hi</Derived>
      </template>,
    );
    assert
      .dom(
        '.modal-overlays > .new > .full-screen-modal.more.emd-target-attachment-none',
      )
      .hasText('Hi');
    await click(OVERLAY);
    assert.verifySteps(['base x', 'derived']);
  });

  test('extend() keeps a TetherDialog tethered', async function (assert) {
    const Custom = TetherDialog.extend({ hasOverlay: false });
    await render(<template><Custom /></template>);
    assert.dom(DIALOG).hasClass('ember-tether-enabled');
    assert.dom(OVERLAY).doesNotExist();
  });

  test('extend() refuses mixins and classic hooks, and shows the way', function (assert) {
    class Mixin {}
    const advice = /class MyDialog extends ModalDialog[^]*closeOnEscape/;
    assert.throws(() => ModalDialog.extend(new Mixin(), {}), advice);
    assert.throws(() => ModalDialog.extend(new Mixin()), /a mixin/);
    for (const hook of ['init', 'didInsertElement', 'willDestroyElement'])
      assert.throws(
        () => ModalDialog.extend({ [hook]() {} }),
        new RegExp(hook),
      );
  });
});
