// What apps and the old addons' own suites do, beyond passing arguments.
import { setComponentTemplate } from '@ember/component';
import { registerWarnHandler } from '@ember/debug';
import { click, find, render, settled } from '@ember/test-helpers';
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

const WARNINGS = [
  [
    "an action's name as close",
    hbs`{{#modal-dialog close="dismiss"}}Hi{{/modal-dialog}}`,
    'close-is-not-a-function',
  ],
  [
    "an action's name as onClose",
    hbs`<ModalDialog @onClose="dismiss" />`,
    'close-is-not-a-function',
  ],
  ['a layout field', hbs`<this.WithLayout />`, 'classic-member'],
  [
    'onClickOverlay without closeOnEscape',
    hbs`
      <ModalDialog @onClose={{this.ignore}} @onClickOverlay={{this.ignore}} />
      <ModalDialog @onClose={{this.ignore}} @onClickOverlay={{this.ignore}} />`,
    'escape-skips-on-click-overlay',
  ],
];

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

  for (const [what, template, id] of WARNINGS)
    test(`${what} is at most a warning`, async function (assert) {
      const warnings = [];
      registerWarnHandler((message, options) => warnings.push(options.id));
      this.ignore = () => {};
      this.WithLayout = class extends ModalDialog {
        layout = hbs`Mine`;
      };
      await render(template);
      assert.ok(find('.ember-modal-dialog'));
      assert.deepEqual(warnings, DEBUG ? [`ember-aloft.${id}`] : []);
    });

  test('a wormhole keeps its element when it has a class, an id or a tag', async function (assert) {
    this.set('inPlace', true);
    await render(hbs`
      <p id="far"></p>
      <EmberWormhole @to="far" @renderInPlace={{this.inPlace}} class="row"><b></b></EmberWormhole>
      {{#ember-wormhole renderInPlace=true tagName="span" elementId="own"}}<i></i>{{/ember-wormhole}}
    `);
    assert.ok(find('div.row > b'));
    assert.ok(find('span#own > i'));
    this.set('inPlace', false);
    await settled();
    assert.ok(find('#far > b'));
  });

  test('a native subclass has its init() called', async function (assert) {
    this.Subclass = class extends ModalDialog {
      init() {
        super.init(...arguments);
        this.containerClass = 'own';
      }
    };
    await render(hbs`<this.Subclass />`);
    assert.ok(find('.ember-modal-dialog.own'));
  });

  test("a subclass's template invokes whichModalDialogComponent", async function (assert) {
    this.close = () => assert.step('close');
    this.Subclass = setComponentTemplate(
      hbs`
        <this.whichModalDialogComponent @onClose={{this.onCloseAction}} ...attributes>
          <button type="button" {{on "click" this.onCloseAction}}>{{yield}}</button>
        </this.whichModalDialogComponent>`,
      class extends ModalDialog {},
    );
    await render(
      hbs`<this.Subclass @onClose={{this.close}} class="own">Hi</this.Subclass>`,
    );
    await click('#modal-overlays .own button');
    assert.verifySteps(['close']);
  });

  test('the service has hasEmberTether', function (assert) {
    assert.true(this.owner.lookup('service:modal-dialog').hasEmberTether);
  });
});
