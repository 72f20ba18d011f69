import { render, settled } from '@ember/test-helpers';
import { tracked } from '@glimmer/tracking';
import { ModalDialog } from 'ember-aloft';
import {
  assertAttached,
  dismissByEscape,
  dismissByOverlay,
  findDialogs,
  findTopDialog,
} from 'ember-aloft/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { setupStyles } from '../helpers/styles';

class Flag {
  @tracked on = false;
}

module('service > test support', function (hooks) {
  setupRenderingTest(hooks);
  setupStyles(hooks);

  test('finds and dismisses the top dialog, past a tooltip', async function (assert) {
    const [upper, tip] = [new Flag(), new Flag()];
    const closeLower = () => assert.step('lower');
    const closeUpper = () => assert.step('upper');
    await render(
      <template>
        {{#if upper.on}}
          <ModalDialog
            id="upper"
            @onClose={{closeUpper}}
            @overlayPosition="sibling"
          >Upper</ModalDialog>
        {{/if}}
        <ModalDialog id="lower" @onClose={{closeLower}}>Lower</ModalDialog>
        {{#if tip.on}}
          <ModalDialog id="tip" @tetherTarget="#upper">Tip</ModalDialog>
        {{/if}}
      </template>,
    );
    for (const flag of [upper, tip]) {
      flag.on = true;
      await settled();
    }
    assert.deepEqual(
      findDialogs().map(({ id }) => id),
      ['lower', 'upper', 'tip'],
    );
    assert.strictEqual(findTopDialog().id, 'upper');
    await dismissByEscape();
    await dismissByOverlay();
    assert.verifySteps(['upper', 'upper']);
  });

  test('says when there is no dialog or no overlay', async function (assert) {
    assert.deepEqual(findDialogs(), []);
    assert.throws(findTopDialog, /findTopDialog\(\): no dialog is open/);
    await assert.rejects(dismissByEscape(), /no dialog is open/);
    await render(
      <template>
        <ModalDialog @hasOverlay={{false}}>Bare</ModalDialog>
      </template>,
    );
    await assert.rejects(dismissByOverlay(), /\("Bare"\) has no overlay/);
  });

  test('assertAttached measures, and says what it found', async function (assert) {
    this.css(`
      .box { position: absolute; width: 100px; height: 40px; left: 200px }
      #target { top: 200px } #above { top: 146px } #over { top: 210px }
      #beside { top: 200px; left: 300px } #far { top: 300px; left: 500px }
    `);
    await render(
      <template>
        <div class="box" id="target"></div><div class="box" id="above"></div>
        <div class="box" id="over"></div><div class="box" id="beside"></div>
        <div class="box" id="far"></div><div id="gone" hidden></div>
      </template>,
    );
    assertAttached(assert, '#above', '#target', 'top', { gap: 14 });
    assertAttached(assert, '#above', '#target', ' Top', { gap: '14px' });
    assertAttached(assert, '#beside', '#target', 'right');
    assertAttached(assert, '#target', '#beside', 'left');

    const failure = (element, side) => {
      let outcome;
      const spy = { pushResult: (result) => (outcome = result) };
      assertAttached(spy, element, '#target', side);
      return outcome.result || outcome.message;
    };
    assert.strictEqual(
      failure('#above', 'bottom'),
      "#above should be 0px from the target's bottom side, but is 14px from the target's top side",
    );
    assert.true(failure('#above', 'top').includes('but is 14px'));
    assert.true(failure('#over', 'top').endsWith('over the target'));
    assert.true(
      failure('#far', 'bottom').endsWith('not in line with the target'),
    );
    assert.true(failure('#gone', 'top').endsWith('not displayed'));
    assert.throws(() => failure('#none', 'top'), /element is "#none"/);
    assert.throws(() => failure('#above', 'up'), /side is "up". Use one of/);
    assert.throws(
      () => assertAttached('#above', '#target', 'top'),
      /test's assert/,
    );
  });
});
