import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { click, find, render, settled } from '@ember/test-helpers';
import { ModalDialogOutlet, ModalOutlet } from 'ember-aloft';
import { acceptConfirm, dismissByEscape } from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import { DIALOG, frames } from '../dialog/helpers';
import { CLOSE, MODAL, setupLookTest } from '../dialog/look/helpers';
import { chromiumTest, devtools } from '../helpers/real-input';

const Pick = <template>
  <header><h2>Pick</h2></header>
  <footer><button
      type="button"
      id="pick"
      {{on "click" (fn @close @data)}}
    >This</button></footer>
</template>;

module('service > the two outlets', function (hooks) {
  setupLookTest(hooks);

  let dialogs;
  hooks.beforeEach(function () {
    dialogs = this.owner.lookup('service:modal-dialog');
  });

  test('<ModalOutlet> shows open() as a <Modal>', async function (assert) {
    await render(<template><ModalOutlet /></template>);
    const answer = dialogs.open(Pick, { data: 7, class: 'own' });
    await settled();
    assert.dom(MODAL).hasClass('own').hasAttribute('data-state', 'open');
    await click('#pick');
    assert.strictEqual(await answer, 7);
  });

  test('<ModalDialogOutlet> still shows it as a <ModalDialog>', async function (assert) {
    await render(<template><ModalDialogOutlet /></template>);
    dialogs.open(Pick);
    await settled();
    assert
      .dom(DIALOG)
      .doesNotHaveClass('aloft-modal')
      .doesNotHaveAttribute('data-state');
  });

  test.each(
    'side and closeLabel work',
    { ModalOutlet, ModalDialogOutlet },
    async function (assert, Outlet) {
      await render(<template><Outlet /></template>);
      const answer = dialogs.open(Pick, { side: 'end', closeLabel: 'Close' });
      await settled();
      assert.dom(MODAL).hasAttribute('data-side', 'end');
      await click(CLOSE);
      assert.strictEqual(await answer, undefined);
      await assert.rejects(
        dialogs.open(Pick, { side: 'end', tetherTarget: 'body' }),
        /tetherTarget is "body"\. A dialog with side or closeLabel cannot be tethered/,
      );
    },
  );

  test.each(
    '<ModalOutlet> rejects tethering',
    ['tetherTarget', 'target', 'placement', 'attachment', 'offset'],
    async function (assert, name) {
      await render(<template><ModalOutlet /></template>);
      await assert.rejects(
        dialogs.open(Pick, { [name]: 'top' }),
        new RegExp(
          `modalDialog.open\\(\\): ${name} is "top".*<ModalDialogOutlet />`,
        ),
      );
      assert.dom(DIALOG).doesNotExist();
      assert.strictEqual(dialogs.openCount, 0);
    },
  );

  test('with both, each dialog shows once, and a tethered one where it can', async function (assert) {
    await render(
      <template>
        <p id="t">Target</p><ModalOutlet /><ModalDialogOutlet />
      </template>,
    );
    dialogs.open(Pick);
    dialogs.open(Pick, { tetherTarget: '#t' });
    await settled();
    assert.dom(DIALOG).exists({ count: 2 });
    assert.dom(MODAL).exists({ count: 1 });
    assert.dom('.ember-tether').exists({ count: 1 });
  });

  /** Opens and closes one of each kind. Returns weak references to their parts. */
  async function cycle(signal, keep) {
    const parts = [{}, {}];
    const note = async () => {
      await settled();
      parts.push(find(DIALOG), find('footer'), find('.ember-modal-wrapper'));
    };
    dialogs.open(Pick, { data: parts[0], signal });
    await note();
    await click('#pick');
    dialogs.open(Pick, { data: parts[1], side: 'end', closeLabel: 'Close' });
    await note();
    await dismissByEscape();
    dialogs.confirm({ title: 'Sure?', signal });
    await note();
    keep?.(find('footer'));
    await acceptConfirm();
    return parts.map((part) => new WeakRef(part));
  }

  async function countAlive(refs) {
    // The browser holds on to what it last laid out until it has painted again.
    await frames();
    await devtools('HeapProfiler.collectGarbage');
    await devtools('HeapProfiler.collectGarbage');
    return refs.filter((ref) => ref.deref()).length;
  }

  chromiumTest.each(
    'nothing of a closed dialog stays alive',
    { ModalOutlet, ModalDialogOutlet },
    async function (assert, Outlet) {
      await render(
        <template>
          <button type="button" id="opener">Open</button><Outlet />
        </template>,
      );
      find('#opener').focus();
      const { signal } = new AbortController();
      const refs = [...(await cycle(signal)), ...(await cycle(signal))];
      assert.strictEqual(await countAlive(refs), 0);

      const planted = [];
      const leaked = await cycle(signal, (part) => planted.push(part));
      assert.true(
        (await countAlive(leaked)) >= planted.length,
        'it sees a leak',
      );
      assert.false(signal.aborted);
    },
  );
});
