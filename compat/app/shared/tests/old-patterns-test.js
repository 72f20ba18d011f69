// What apps and the old addons' own suites do, beyond passing arguments.
import { registerWarnHandler } from '@ember/debug';
import { find, render } from '@ember/test-helpers';
import { DEBUG } from '@glimmer/env';
import { Modal } from 'ember-aloft';
import { hbs } from 'ember-cli-htmlbars';
import ModalDialog from 'ember-modal-dialog/components/modal-dialog';
import TetherDialog from 'ember-modal-dialog/components/tether-dialog';
import { setupRenderingTest } from 'ember-qunit';
import EmberTether from 'ember-tether/components/ember-tether';
import EmberWormhole from 'ember-wormhole/components/ember-wormhole';
import { module, test } from 'qunit';
import { distanceBelow } from './helpers';

/** For each component: an argument, its value, and where that puts the block. */
const SUBCLASSES = {
  EmberWormhole: [EmberWormhole, 'destinationElementId', 'far', '#far > b'],
  EmberTether: [EmberTether, 'classPrefix', 'own', '.own-element > b'],
  ModalDialog: [ModalDialog, 'containerClass', 'own', '.own > b'],
  TetherDialog: [TetherDialog, 'containerClass', 'own', '.own > b'],
  Modal: [Modal, 'containerClass', 'own', '.own > b'],
};

const FORMS = {
  'a field': (Base, name, value) =>
    class extends Base {
      [name] = value;
    },
  'a getter': (Base, name, value) =>
    class extends Base {
      get [name]() {
        return value;
      }
    },
  'extend()': (Base, name, value) => Base.extend({ [name]: value }),
};

module('old patterns', function (hooks) {
  setupRenderingTest(hooks);

  for (const [component, row] of Object.entries(SUBCLASSES)) {
    for (const [form, subclass] of Object.entries(FORMS)) {
      if (component === 'Modal' && form === 'extend()') continue;

      test(`${component} takes an argument from ${form}`, async function (assert) {
        const [Base, name, value, selector] = row;
        this.Subclass = subclass(Base, name, value);
        await render(hbs`
          <p id="far">Far</p>
          <this.Subclass @target="#far" @attachment="top left"><b>Hi</b></this.Subclass>
        `);
        assert.ok(find(selector));
      });
    }
  }

  test('a modifier sets the target in the same render', async function (assert) {
    this.keep = (element) => this.set('target', element);
    await render(hbs`
      <p id="a" {{with-element this.keep}}>A</p>
      <EmberTether class="tip" @target={{this.target}} @attachment="top left" @targetAttachment="bottom left">Tip</EmberTether>
    `);
    assert.true(distanceBelow('.tip', '#a') < 1);
  });

  test("an action's name as close is at most a warning", async function (assert) {
    const warnings = [];
    registerWarnHandler((message, { id }) => warnings.push(id));
    await render(hbs`{{#modal-dialog close="dismiss"}}Hi{{/modal-dialog}}`);
    assert.ok(find('.ember-modal-dialog'));
    assert.deepEqual(
      warnings,
      DEBUG ? ['ember-aloft.close-is-not-a-function'] : [],
    );
  });

  test('the service has hasEmberTether', function (assert) {
    assert.true(this.owner.lookup('service:modal-dialog').hasEmberTether);
  });
});
