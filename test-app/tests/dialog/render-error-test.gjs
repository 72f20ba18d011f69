import { find, render, settled } from '@ember/test-helpers';
import { Modal, ModalDialog, ModalOutlet, TetherDialog } from 'ember-aloft';
import { dismissByEscape } from 'ember-aloft/test-support';
import { modifier } from 'ember-modifier';
import { module, test } from 'qunit';
import {
  change,
  DIALOG,
  dialogState,
  frames,
  isInert,
  setupDialogTest,
} from './helpers';

const OWN = 'The app’s own error';

function failIf(shouldFail) {
  if (shouldFail) throw new Error(OWN);
}

const failing = modifier((_, [shouldFail]) => failIf(shouldFail));

const KINDS = {
  modal: <template>
    <Modal @onClose={{@onClose}} @closeLabel="Close">{{yield}}</Modal>
  </template>,
  'modal that cannot close': <template>
    <Modal>{{yield}}</Modal>
  </template>,
  animated: <template>
    <Modal @onClose={{@onClose}} @animatable={{true}}>{{yield}}</Modal>
  </template>,
  dialog: <template>
    <ModalDialog
      @onClose={{@onClose}}
      @overlayPosition="sibling"
    >{{yield}}</ModalDialog>
  </template>,
  tethered: <template>
    <TetherDialog
      @target="#page"
      @translucentOverlay={{true}}
      @onClose={{@onClose}}
    >{{yield}}</TetherDialog>
  </template>,
  'in place': <template>
    <Modal
      @renderInPlace={{true}}
      @modal={{true}}
      @onClose={{@onClose}}
    >{{yield}}</Modal>
  </template>,
  nested: <template>
    <Modal><Modal @onClose={{@onClose}}>{{yield}}</Modal></Modal>
  </template>,
};

/** The state to start from, and the change after which the content throws. */
const MOMENTS = {
  'the page’s first render': [{ open: true, fails: true }, {}],
  opening: [{ fails: true }, { open: true }],
  'an update': [{ open: true }, { fails: true }],
  'a new inner block': [{ open: true }, { isOn: true }],
  'a modifier, on opening': [{ modifierFails: true }, { open: true }],
};

module('dialog | an error in the content', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  async function assertPageIsFree(assert, errors) {
    await frames();
    await settled();
    assert.deepEqual(errors.splice(0), [OWN], 'the app gets its own error');
    assert.false(isInert('#page'), 'the page is not inert');
    assert
      .dom(document.documentElement)
      .doesNotHaveAttribute('data-aloft-lock');
    const { x, y } = find('#page').getBoundingClientRect();
    assert.strictEqual(
      document.elementFromPoint(x + 3, y + 3).id,
      'page',
      'nothing covers it',
    );
  }

  for (const [moment, [start, next]] of Object.entries(MOMENTS))
    test.each(
      `leaves the page usable, on ${moment}`,
      KINDS,
      async function (assert, Kind) {
        const s = dialogState(start);
        await render(
          <template>
            <button type="button" id="page">A button in the page</button>
            {{#if s.open}}
              <Kind @onClose={{s.close}}>
                <b {{failing s.modifierFails}}>{{failIf s.fails}}</b>
                {{#if s.isOn}}<i>{{failIf true}}</i>{{/if}}
              </Kind>
            {{/if}}
          </template>,
        );
        await change(s, next);
        await assertPageIsFree(assert, this.errors);
      },
    );

  test('another open modal gives up the page, or can still be closed', async function (assert) {
    const [s, beneath] = [dialogState(), dialogState({ open: true })];
    await render(
      <template>
        <button type="button" id="page">Page</button>
        {{#if s.open}}<Modal>{{failIf true}}</Modal>{{/if}}
        {{#if beneath.open}}<Modal
            @onClose={{beneath.close}}
          >Beneath</Modal>{{/if}}
      </template>,
    );
    await change(s, { open: true });
    await frames();
    // Only Ember's production build renders again.
    assert.dom(DIALOG).exists({ count: import.meta.env.DEV ? 0 : 1 });
    if (!import.meta.env.DEV) await dismissByEscape();
    await assertPageIsFree(assert, this.errors);
  });

  test('a component from open() leaves the page usable', async function (assert) {
    await render(
      <template>
        <button type="button" id="page">Page</button><ModalOutlet />
      </template>,
    );
    this.owner
      .lookup('service:modal-dialog')
      .open(<template>{{failIf true}}</template>);
    await settled();
    await assertPageIsFree(assert, this.errors);
  });

  test('after a modifier’s error Ember renders on, and dialogs work', async function (assert) {
    const s = dialogState({ fails: true });
    await render(
      <template>
        <Modal id="beneath"><button
            type="button"
            id="page"
          >Beneath</button></Modal>
        {{#if s.open}}<Modal id="top" @onClose={{s.close}}><b
              {{failing s.fails}}
            >Top</b></Modal>{{/if}}
      </template>,
    );
    await change(s, { open: true });
    await frames();
    assert.deepEqual(this.errors.splice(0), [OWN]);
    assert.false(s.open, 'the app was asked to close it');
    assert.dom(DIALOG).exists({ count: 1 }).hasAttribute('id', 'beneath');
    assert.false(isInert('#beneath'));

    await change(s, { open: true, fails: false });
    assert.dom('#top').isFocused();
    assert.true(isInert('#beneath'));
  });
});
