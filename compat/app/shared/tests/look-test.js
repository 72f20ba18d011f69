import { find, render, waitUntil } from '@ember/test-helpers';
import 'ember-aloft/styles.css';
import { acceptConfirm, findConfirm } from 'ember-aloft/test-support';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

module('styles.css', function (hooks) {
  setupRenderingTest(hooks);

  test('styles a drawer, beside the older stylesheets', async function (assert) {
    this.close = () => {};
    await render(hbs`
      <Modal @side="end" @onClose={{this.close}} @closeLabel="Close"><header>Title</header></Modal>
    `);
    const { marginRight, transform } = getComputedStyle(
      find('[data-side=end]'),
    );
    assert.deepEqual([marginRight, transform], ['0px', 'none']);
    assert.strictEqual(getComputedStyle(find('header')).position, 'sticky');
    assert.ok(find('[data-state] > button[aria-label=Close]'));
  });

  test('confirm() is answered in a <ModalOutlet>', async function (assert) {
    await render(hbs`<ModalOutlet />`);
    const answer = this.owner.lookup('service:modal-dialog').confirm('Sure?');
    await waitUntil(findConfirm);
    await acceptConfirm();
    assert.true(await answer);
    // A production build has no test waiters, so nothing has waited for the exit.
    await waitUntil(() => !find('.aloft-modal'));
  });
});
