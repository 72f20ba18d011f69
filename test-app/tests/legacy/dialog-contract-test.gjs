import { registerWarnHandler } from '@ember/debug';
import { array } from '@ember/helper';
import { click, fillIn, find, render } from '@ember/test-helpers';
import { ModalDialog, TetherDialog } from 'ember-aloft';
import { precompileTemplate } from '@ember/template-compilation';
import { module, test } from 'qunit';
import {
  change,
  DIALOG,
  dialogState,
  near,
  OVERLAY,
  rectOf,
  setupDialogTest,
  WRAPPER,
} from '../dialog/helpers.js';

const classesOf = (selector) => [...find(selector).classList].sort().join(' ');

module('dialog | contract', function (hooks) {
  setupDialogTest(hooks);

  test('renders wrapper > overlay > container in the root, and leaves nothing', async function (assert) {
    const s = dialogState({ open: true });
    await render(
      <template>
        {{#if s.open}}
          <ModalDialog class="mine" data-test="x">Hello</ModalDialog>
        {{/if}}
      </template>,
    );
    assert
      .dom(`#modal-overlays > ${WRAPPER} > ${OVERLAY} > div${DIALOG}`)
      .hasText('Hello')
      .hasAttribute('data-test', 'x');
    assert.strictEqual(
      classesOf(WRAPPER),
      'emd-static emd-wrapper-target-attachment-center ember-modal-wrapper'
        .split(' ')
        .sort()
        .join(' '),
    );
    assert.strictEqual(
      classesOf(DIALOG),
      'ember-modal-dialog ember-modal-dialog-target-attachment-center emd-target-attachment-center mine',
    );
    assert
      .dom(OVERLAY)
      .hasAttribute('class', 'ember-modal-overlay')
      .hasAttribute('tabindex', '-1')
      .hasAttribute('data-emd-overlay')
      .hasAttribute('data-ember-modal-dialog-overlay');
    const [box, root] = [rectOf(DIALOG), rectOf('#modal-overlays')];
    near(assert, box.left + box.right, root.left + root.right, 'centred');

    await change(s, { open: false });
    assert.strictEqual(find('#modal-overlays').childNodes.length, 0);
  });

  test('curly form, by name, with the older spellings', async function (assert) {
    const s = (this.s = dialogState());
    await render(
      precompileTemplate(
        `{{#modal-dialog close=this.s.ignore translucentOverlay=true id="it" class="a"
           container-class="b" overlay-class="c" wrapper-class="d" aria-label="Name"
           attachment="top left" stack="x" value=1}}Hi{{/modal-dialog}}`,
        { strictMode: false },
      ),
    );
    assert
      .dom(
        '.d > .c.translucent > #it.a.b.emd-attachment-top.emd-attachment-left',
      )
      .hasAria('label', 'Name');
    await click(DIALOG);
    assert.deepEqual(s.calls, []);
    await click(OVERLAY);
    find(OVERLAY).click();
    assert.deepEqual(s.calls, [[], []]);
  });

  test('class names add up, from strings and arrays', async function (assert) {
    await render(
      <template>
        <ModalDialog
          @containerClass="a"
          @containerClassNames={{array "b" "c"}}
          @overlayClass="d"
          @overlayClassNames="e f"
          @wrapperClass="g"
          @wrapperClassNames={{array "h"}}
        />
      </template>,
    );
    assert.dom(`${WRAPPER}.g.h > ${OVERLAY}.d.e.f > ${DIALOG}.a.b.c`).exists();
  });

  test('onClickOverlay is called in place of onClose', async function (assert) {
    const [a, b] = [dialogState(), dialogState()];
    await render(
      <template>
        <ModalDialog
          @onClose={{a.ignore}}
          @onClickOverlay={{b.ignore}}
          @clickOutsideToClose={{true}}
        />
      </template>,
    );
    await click(OVERLAY);
    assert.deepEqual([a.calls, b.calls], [[], [[]]]);
  });

  test('clickOutsideToClose follows its argument, and skips the opening click', async function (assert) {
    const s = dialogState({ outside: true });
    await render(
      <template>
        {{! template-lint-disable no-invalid-interactive }}
        <button id="open" type="button" onclick={{s.show}}>Open</button>
        <p id="page">Page</p>
        {{#if s.open}}
          <ModalDialog
            @hasOverlay={{false}}
            @clickOutsideToClose={{s.outside}}
            @onClose={{s.ignore}}
          />
        {{/if}}
      </template>,
    );
    await click('#open');
    await click(DIALOG);
    assert.strictEqual(s.calls.length, 0);
    await click('#page');
    assert.strictEqual(s.calls.length, 1);
    await change(s, { outside: false });
    await click('#page');
    assert.strictEqual(s.calls.length, 1);
  });

  test('content keeps its nodes, text and focus whichever argument changes', async function (assert) {
    const s = dialogState();
    await render(
      <template>
        <div id="here">
          <ModalDialog
            @hasOverlay={{s.hasOverlay}}
            @overlayPosition={{s.position}}
            @renderInPlace={{s.inPlace}}
            @tetherTarget={{s.tether}}
            @destinationElementId={{s.to}}
            @containerClass={{s.name}}
          ><input aria-label="Text" /></ModalDialog>
        </div>
        <p id="target">Target</p>
        <div id="1.other:root"></div>
      </template>,
    );
    const field = find('input');
    await fillIn(field, 'typed');
    const other = '[id="1.other:root"]';
    const steps = [
      [{ position: ' Sibling' }, `${WRAPPER} > ${OVERLAY} + ${DIALOG}`],
      [{ position: 'parent' }, `${OVERLAY} > ${DIALOG}`],
      [{ hasOverlay: false }, `${WRAPPER} > ${DIALOG}:only-child`],
      [{ hasOverlay: true }, `${OVERLAY} > ${DIALOG}`],
      [
        { tether: '#target' },
        `${OVERLAY} + .ember-tether.ember-tether-enabled`,
      ],
      [{ name: 'x' }, '.x.ember-tether-enabled'],
      [{ tether: null }, `${OVERLAY} > ${DIALOG}:not([class*=tether])`],
      [{ to: '#1.other:root' }, `${other} > ${WRAPPER} ${DIALOG}`],
      [{ inPlace: true }, '#here > .emd-in-place.ember-modal-dialog-in-place'],
      [{ inPlace: false }, `${other} ${OVERLAY} > ${DIALOG}`],
      [{ to: undefined }, `#modal-overlays ${OVERLAY} > ${DIALOG}`],
    ];
    for (const [values, selector] of steps) {
      await change(s, values);
      const step = JSON.stringify(values);
      assert.dom(selector).exists({ count: 1 }, step);
      assert.dom(WRAPPER).exists({ count: s.inPlace ? 0 : 1 }, step);
      assert.strictEqual(find('input'), field, step);
      assert.dom(field).hasValue('typed').isFocused(step);
      assert.strictEqual(field.closest('[inert]'), null, step);
    }
  });

  test('in place it is static, also inside a centred dialog', async function (assert) {
    await render(
      <template>
        <ModalDialog>
          <TetherDialog @renderInPlace={{true}} id="inner">Hi</TetherDialog>
        </ModalDialog>
      </template>,
    );
    assert.dom('#inner').hasStyle({ position: 'static', transform: 'none' });
    assert.dom('#inner').doesNotHaveAttribute('role');
    assert.dom(OVERLAY).exists({ count: 1 });
  });

  test('the destination may come later in the same render', async function (assert) {
    await render(
      <template>
        <ModalDialog @destinationElementId="late"><input
            aria-label="Text"
          /></ModalDialog>
        <div id="late"></div>
      </template>,
    );
    assert.dom(`#late > ${WRAPPER} input`).isFocused();
  });

  test('app-wide defaults apply below arguments', async function (assert) {
    const { APP } = this.owner.resolveRegistration('config:environment');
    APP.emberModalDialog = {
      defaults: { modal: false, translucentOverlay: true, containerClass: 'a' },
    };
    try {
      await render(
        <template>
          <ModalDialog @translucentOverlay={{false}} @containerClass="b" />
        </template>,
      );
    } finally {
      delete APP.emberModalDialog;
    }
    assert.dom(`${DIALOG}.a.b`).doesNotHaveAria('modal').isNotFocused();
    assert.dom(OVERLAY).doesNotHaveClass('translucent');
    assert.strictEqual(document.querySelector('[inert]'), null);
  });

  test('the service counts it and closes it', async function (assert) {
    const s = dialogState({ open: true });
    await render(
      <template>
        {{#if s.open}}<ModalDialog @onClose={{s.close}} />{{/if}}
      </template>,
    );
    const service = this.owner.lookup('service:modal-dialog');
    assert.strictEqual(service.openCount, 1);
    service.closeAll();
    await change(s, {});
    assert.strictEqual(service.openCount, 0);
  });

  test('a leftover action name as close is only a warning', async function (assert) {
    const warnings = [];
    let isListening = true;
    registerWarnHandler((message, options, next) =>
      isListening ? warnings.push(message) : next(message, options),
    );
    const s = dialogState({ name: 'one' });
    await render(
      <template>
        <ModalDialog @close="dismiss" @containerClass={{s.name}} />
        <ModalDialog
          @close="dismiss"
          @onClose={{s.ignore}}
          @overlayClass="top"
        />
      </template>,
    );
    await change(s, { name: 'two' });
    await click('.top');
    isListening = false;

    assert.dom(`${DIALOG}.two`).exists();
    assert.deepEqual(s.calls, [[]]);
    assert.deepEqual(warnings, [
      '<ModalDialog>: @close is "dismiss", and is ignored. Pass a function as @onClose, or remove it.',
    ]);
  });

  test('the service says that it can tether', function (assert) {
    assert.true(this.owner.lookup('service:modal-dialog').hasEmberTether);
  });

  const BAD = {
    overlayPosition: [
      { position: 'above' },
      /@overlayPosition is "above".*parent, sibling/,
    ],
    onClose: [{ onClose: 7 }, /@onClose is 7.*function/],
    destination: [
      { to: 'nowhere' },
      /@destinationElementId is "nowhere".*Render/,
    ],
    'invalid selector': [
      { tether: '##' },
      /@tetherTarget is "##".*valid selector/,
    ],
    'unmatched selector': [
      { tether: '#no' },
      /@tetherTarget is "#no".*matches/,
    ],
    'unmatched target': [{ target: '#no', side: 'left' }, /@target is "#no"/],
    'unmatched centred target': [{ target: '#no' }, /@target is "#no"/],
    side: [
      { target: 'body', side: 'up' },
      /@targetAttachment is "up".*elementCenter/,
    ],
    initialFocus: [{ focus: '#no' }, /@initialFocus is "#no"/],
  };
  test.each(
    'bad input is reported once, and the dialog still renders',
    BAD,
    async function (assert, [values, pattern]) {
      const s = dialogState({ text: 'one', ...values });
      await render(
        <template>
          <ModalDialog
            @overlayPosition={{s.position}}
            @onClose={{s.onClose}}
            @destinationElementId={{s.to}}
            @tetherTarget={{s.tether}}
            @target={{s.target}}
            @targetAttachment={{s.side}}
            @initialFocus={{s.focus}}
          >{{s.text}}</ModalDialog>
        </template>,
      );
      await change(s, { text: 'two' });
      assert.dom(`#modal-overlays ${DIALOG}`).hasText('two');
      const errors = this.errors.splice(0);
      assert.strictEqual(errors.length, 1);
      assert.true(errors[0].startsWith('<ModalDialog>: '), errors[0]);
      assert.true(pattern.test(errors[0]), errors[0]);
    },
  );
});
