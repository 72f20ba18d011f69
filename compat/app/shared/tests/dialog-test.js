import { click, find, render, settled, waitUntil } from '@ember/test-helpers';
import { DEBUG } from '@glimmer/env';
import { dismissByEscape, findDialogs } from 'ember-aloft/test-support';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import ConfirmName from 'smoke/components/confirm-name';

module('dialog', function (hooks) {
  setupRenderingTest(hooks);

  hooks.beforeEach(function () {
    this.setProperties({
      isOpen: true,
      close: () => this.set('isOpen', false),
    });
  });

  test('has the old DOM, and closes from its overlay', async function (assert) {
    await render(hbs`
      {{#if this.isOpen}}
        {{#modal-dialog close=this.close container-class="mine"}}Hi{{/modal-dialog}}
      {{/if}}
    `);
    assert.ok(
      find(
        '#modal-overlays > .ember-modal-wrapper > .ember-modal-overlay > .ember-modal-dialog.mine',
      ),
    );
    await click('[data-emd-overlay]');
    assert.strictEqual(find('.ember-modal-dialog'), null);
  });

  test('takes focus, and animates out on Escape', async function (assert) {
    await render(hbs`
      {{#if this.isOpen}}
        <ModalDialog @onClose={{this.close}} @animatable={{true}}><input aria-label="Name" /></ModalDialog>
      {{/if}}
    `);
    assert.true(document.activeElement === find('[role=dialog] input'));
    assert.strictEqual(findDialogs().length, 1);
    await dismissByEscape();
    // A production build has no test waiters, so nothing has waited for the fade.
    if (!DEBUG) await waitUntil(() => !find('.ember-modal-dialog'));
    assert.strictEqual(find('.ember-modal-dialog'), null);
  });

  test('<Modal> takes focus, and closes on Escape', async function (assert) {
    await render(hbs`
      {{#if this.isOpen}}
        <Modal @onClose={{this.close}}><input aria-label="Name" /></Modal>
      {{/if}}
    `);
    assert.true(document.activeElement === find('[aria-modal] input'));
    await dismissByEscape();
    if (!DEBUG) await waitUntil(() => !find('.ember-modal-dialog'));
    assert.strictEqual(find('.ember-modal-dialog'), null);
  });

  test('keeps its content when arguments change', async function (assert) {
    await render(hbs`
      <ModalDialog @overlayPosition={{this.position}} @renderInPlace={{this.inPlace}}><input aria-label="Name" /></ModalDialog>
    `);
    const input = find('input');
    this.set('position', 'sibling');
    await settled();
    assert.true(
      find('.ember-modal-overlay + .ember-modal-dialog input') === input,
    );
    this.set('inPlace', true);
    await settled();
    assert.true(find('.emd-in-place input') === input);
  });

  test('is subclassed with class fields', async function (assert) {
    await render(hbs`<BrandModal @containerClass="mine">Hi</BrandModal>`);
    assert.ok(find('.translucent > .ember-modal-dialog.brand.mine'));
  });

  test('is subclassed with extend', async function (assert) {
    await render(hbs`{{#full-screen-modal}}Hi{{/full-screen-modal}}`);
    assert.ok(find('.full-screen-modal.emd-target-attachment-none'));
  });

  test('opens from code', async function (assert) {
    await render(hbs`<ModalDialogOutlet />`);
    const answer = this.owner
      .lookup('service:modal-dialog')
      .open(ConfirmName, { data: { name: 'report.pdf' } });
    await settled();
    await click('#confirm');
    assert.strictEqual(await answer, 'report.pdf');
  });
});
