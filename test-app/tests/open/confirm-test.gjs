import { htmlSafe } from '@ember/template';
import { click, find, findAll, render, settled } from '@ember/test-helpers';
import axe from 'axe-core';
import { ModalDialogOutlet, ModalOutlet } from 'ember-aloft';
import {
  acceptConfirm,
  cancelConfirm,
  dismissByEscape,
  dismissByOverlay,
  findConfirm,
} from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import { addStyles, rectOf } from '../dialog/helpers';
import { MODAL, OLD_STYLES, setupLookTest } from '../dialog/look/helpers';
import { press, realClick, realTest } from '../helpers/real-input';

const labels = () => findAll('footer button').map((it) => it.textContent);
const textOf = (attribute) =>
  document.getElementById(findConfirm().getAttribute(attribute)).textContent;

for (const [name, Outlet] of Object.entries({ ModalOutlet, ModalDialogOutlet }))
  module(`service > confirm, in <${name}>`, function (hooks) {
    setupLookTest(hooks);

    let dialogs;
    hooks.beforeEach(async function () {
      dialogs = this.owner.lookup('service:modal-dialog');
      await render(
        <template>
          <button type="button" id="opener">Open</button><Outlet />
        </template>,
      );
    });

    /** Asks, and waits for the dialog and not for the answer. */
    async function ask(question) {
      const answer = dialogs.confirm(question);
      await settled();
      return { answer };
    }

    test.each(
      'resolves with a boolean',
      {
        'the confirm button': [acceptConfirm, true],
        'the cancel button': [cancelConfirm, false],
        Escape: [dismissByEscape, false],
        'the overlay': [dismissByOverlay, false],
        closeAll: [() => dialogs.closeAll(), false],
        'a signal': [(controller) => controller.abort(), false],
      },
      async function (assert, [act, expected]) {
        const controller = new AbortController();
        const { answer } = await ask({
          title: 'Sure?',
          signal: controller.signal,
        });
        await act(controller);
        assert.strictEqual(await answer, expected);
        assert.strictEqual(findConfirm(), null);
        assert.strictEqual(dialogs.openCount, 0);
      },
    );

    test('a string alone is the title', async function (assert) {
      await ask('Leave?');
      assert.dom(findConfirm()).hasAttribute('role', 'alertdialog');
      assert.strictEqual(textOf('aria-labelledby'), 'Leave?');
      assert.dom(`${MODAL} p`).doesNotExist();
      assert.deepEqual(labels(), ['Cancel', 'OK']);
    });

    test.each(
      'is accessible',
      ['light', 'dark'],
      async function (assert, scheme) {
        addStyles(`:root { color-scheme: ${scheme} }`);
        for (const destructive of [false, true]) {
          await ask({ title: 'Delete?', message: 'For good.', destructive });
          assert.strictEqual(textOf('aria-describedby'), 'For good.');
          const { violations } = await axe.run(findConfirm());
          assert.deepEqual(
            violations.map(({ id }) => id),
            [],
          );
          await cancelConfirm();
        }
      },
    );

    realTest.each(
      'Enter gives the safe answer, and the focus goes back',
      { plain: [false, true], destructive: [true, false] },
      async function (assert, [destructive, expected]) {
        await realClick('#opener');
        const { answer } = await ask({ title: 'Sure?', destructive });
        assert.dom(`button[value="${expected}"]`).isFocused();
        await press('Enter');
        assert.strictEqual(await answer, expected);
        assert.dom('#opener').isFocused();
      },
    );

    test('a long message starts at its top, with the buttons in view', async function (assert) {
      await ask({ title: 'Terms', message: 'A line.\n'.repeat(200) });
      assert.dom(MODAL).isFocused();
      assert.strictEqual(find(MODAL).scrollTop, 0);
      assert.true(rectOf('footer').bottom <= innerHeight);
    });

    test('its text stays text', async function (assert) {
      const text = '<img src="data:,"> &amp; <b>';
      await ask({
        title: text,
        message: htmlSafe(text),
        confirmLabel: htmlSafe(text),
        cancelLabel: 0,
      });
      assert.dom(`${MODAL} :is(img, b)`).doesNotExist();
      assert.dom('h2', findConfirm()).hasText(text);
      assert.dom('p', findConfirm()).hasText(text);
      assert.deepEqual(labels(), ['0', text]);
    });

    test('labels come from the call, the service, and then the config', async function (assert) {
      const { application } = this.owner;
      const before = application.emberModalDialog;
      application.emberModalDialog = {
        defaults: {
          confirmLabel: 'Ja',
          cancelLabel: 'Nein',
          side: 'end',
          closeLabel: 'Zu',
          initialFocus: false,
        },
      };
      try {
        await ask('Sicher?');
        assert.deepEqual(labels(), ['Nein', 'Ja']);
        assert.dom(MODAL).doesNotHaveAttribute('data-side');
        assert.dom(`${MODAL} button`).exists({ count: 2 });
        assert.dom('[value=true]').isFocused();
        await cancelConfirm();
        dialogs.confirmLabel = 'Oui';
        dialogs.cancelLabel = 'Non';
        await ask({ title: 'Sûr ?', cancelLabel: 'Garder' });
        assert.deepEqual(labels(), ['Garder', 'Oui']);
      } finally {
        application.emberModalDialog = before;
      }
    });

    test('takes the arguments of <Modal>', async function (assert) {
      await ask({
        title: 'Sure?',
        side: 'bottom',
        containerClassNames: ['a'],
        closeOnOverlayClick: false,
      });
      await dismissByOverlay();
      assert
        .dom(findConfirm())
        .hasAttribute('data-side', 'bottom')
        .hasClass('a');
    });

    test('the helpers answer the newest first', async function (assert) {
      const answers = [dialogs.confirm('One?'), dialogs.confirm('Two?')];
      await acceptConfirm();
      await cancelConfirm();
      assert.deepEqual(await Promise.all(answers), [false, true]);
      await assert.rejects(
        acceptConfirm(),
        /acceptConfirm\(\): no confirm is open/,
      );
    });

    test.each(
      'rejects bad input',
      {
        nothing: [
          undefined,
          /confirm\(\): title is undefined\. Pass the question/,
        ],
        spaces: ['  ', /title is " {2}"/],
        'no title': [{ message: 'a' }, /title is undefined/],
        'a message': [
          { title: 'a', message: {} },
          /message is {}\. Pass the text/,
        ],
        'a label': [{ title: 'a', confirmLabel: true }, /confirmLabel is true/],
        'a signal': [{ title: 'a', signal: 1 }, /signal is 1/],
        'a tether': [
          { title: 'a', tetherTarget: '#opener' },
          /tetherTarget is "#opener"\. A confirm cannot be tethered/,
        ],
      },
      async function (assert, [question, message]) {
        await assert.rejects(dialogs.confirm(question), message);
        assert.strictEqual(dialogs.openCount, 0);
      },
    );
  });

module('service > confirm, elsewhere', function (hooks) {
  setupLookTest(hooks, OLD_STYLES);

  test('has the older look with the older stylesheets', async function (assert) {
    await render(<template><ModalDialogOutlet /></template>);
    const answer = this.owner.lookup('service:modal-dialog').confirm('Sure?');
    await settled();
    assert.dom('.ember-modal-overlay').hasClass('translucent');
    assert.dom(MODAL).hasStyle({ paddingTop: '10px' });
    await click('[value=true]');
    assert.true(await answer);
  });

  test('rejects without an outlet', async function (assert) {
    await assert.rejects(
      this.owner.lookup('service:modal-dialog').confirm('Sure?'),
      /modalDialog.confirm\(\): there is no outlet.*<ModalOutlet \/>/,
    );
  });
});
