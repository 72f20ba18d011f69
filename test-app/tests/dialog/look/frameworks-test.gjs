import { find, render, settled, waitFor } from '@ember/test-helpers';
import bootstrap from 'bootstrap/dist/css/bootstrap.css?raw';
import { Menu, Modal, ModalOutlet, Popover, Tooltip } from 'ember-aloft';
import { openMenu, openPopover, showTooltip } from 'ember-aloft/test-support';
import dropdownStyles from 'ember-basic-dropdown/vendor/ember-basic-dropdown.css?raw';
import PowerSelect from 'ember-power-select/components/power-select';
import { module, test } from 'qunit';
import { compile } from 'tailwindcss';
import tailwind from 'tailwindcss/index.css?raw';
import { realClick, realTest } from '../../helpers/real-input';
import {
  addStyles,
  appendToBody,
  frames,
  near,
  OVERLAY,
  rectOf,
} from '../helpers';
import { CLOSE, isUncovered, MODAL, setupLookTest, styles } from './helpers';

const noop = () => {};

/** The manual's recipe, through Tailwind's own compiler. */
async function buildTailwind(classes) {
  const files = { tailwindcss: tailwind, 'ember-aloft/styles.css': styles };
  const compiler = await compile(
    `@import 'tailwindcss';
    @import 'ember-aloft/styles.css' layer(components);
    @custom-variant dark (&:where(.dark, .dark *));
    .dark { color-scheme: dark; --aloft-background: var(--color-slate-900) }`,
    {
      loadStylesheet: async (path) => ({
        path,
        base: '',
        content: files[path],
      }),
    },
  );
  return compiler.build(classes);
}

const Form = <template>
  <Modal
    @onClose={{noop}}
    @closeLabel="Close"
    @overlayClass={{@overlayClass}}
    ...attributes
  >
    <form><header><h2>Edit</h2></header>Text<footer><button
          type="submit"
          id="save"
        >Save</button></footer></form>
  </Modal>
</template>;

module('dialog | styles.css with CSS frameworks', function (hooks) {
  setupLookTest(hooks, '');
  hooks.afterEach(() => document.documentElement.classList.remove('dark'));

  test.each(
    'a reset does not undo it',
    {
      'Tailwind, in a layer': () => buildTailwind([]),
      'Tailwind, unlayered': async () =>
        `${(await compile(tailwind)).build([])} ${styles}`,
      'Bootstrap before': () => bootstrap + styles,
      'Bootstrap after': () => styles + bootstrap.replace(/^@charset.*/, ''),
    },
    async function (assert, build) {
      addStyles(await build());
      await render(Form);
      const { left, right } = rectOf(MODAL);
      near(assert, left, innerWidth - right);
      assert
        .dom(MODAL)
        .hasStyle({
          width: '512px',
          paddingLeft: '24px',
          borderTopWidth: '1px',
        })
        .hasAttribute('data-state', 'open');
      assert
        .dom('h2', find(MODAL))
        .hasStyle({ fontSize: '18px', fontWeight: '600', marginBottom: '0px' });
      assert.dom('#save').hasStyle({
        borderTopLeftRadius: '8px',
        backgroundColor: 'rgb(37, 99, 235)',
      });
      assert.true(isUncovered(find(CLOSE)));
    },
  );

  test('Tailwind’s utilities win', async function (assert) {
    addStyles(await buildTailwind(['w-64', 'p-2', 'rounded-none', 'bg-black']));
    await render(
      <template>
        <Form class="w-64 p-2 rounded-none" @overlayClass="bg-black" />
      </template>,
    );
    assert.dom(MODAL).hasStyle({
      width: '256px',
      paddingLeft: '8px',
      borderTopLeftRadius: '0px',
    });
    assert.dom(OVERLAY).hasStyle({ backgroundColor: 'rgb(0, 0, 0)' });
    assert.strictEqual(find(MODAL).scrollWidth, find(MODAL).clientWidth);
  });

  test('a dark theme can be a class', async function (assert) {
    addStyles(await buildTailwind(['bg-slate-900']));
    document.documentElement.classList.add('dark');
    await render(
      <template>
        <p id="swatch" class="bg-slate-900"></p><Form />
      </template>,
    );
    const { color, backgroundColor } = getComputedStyle(find(MODAL));
    assert.strictEqual(
      backgroundColor,
      getComputedStyle(find('#swatch')).backgroundColor,
    );
    assert.true(color.match(/[\d.]+/)[0] > 0.8, `the text is light: ${color}`);
  });

  test.each(
    'Bootstrap’s nav bar is under the overlay',
    ['fixed-top', 'sticky-top'],
    async function (assert, place) {
      addStyles(bootstrap + styles);
      await render(
        <template>
          <nav class="navbar bg-dark {{place}}">Brand</nav><Form />
        </template>,
      );
      // A hit test would prove nothing, since it passes through what is inert.
      const zIndexOf = (it) => Number(getComputedStyle(find(it)).zIndex);
      assert.true(zIndexOf('nav') >= 1020);
      assert.true(zIndexOf(OVERLAY) > zIndexOf('nav'));
    },
  );
});

module('dialog | over the overlay of styles.css', function (hooks) {
  setupLookTest(hooks);

  test('popups', async function (assert) {
    await render(
      <template>
        <Modal @side="end">
          <button type="button" id="tip">Tip<Tooltip @text="A tip" /></button>
          <Popover as |p|><button
              type="button"
              id="pop"
              {{p.trigger}}
            >More</button><p.Content>Text</p.Content></Popover>
          <Menu as |m|><button
              type="button"
              id="menu"
              {{m.trigger}}
            >Menu</button><m.Content><button
                type="button"
                {{m.item}}
              >Item</button></m.Content></Menu>
        </Modal>
      </template>,
    );
    await showTooltip('#tip');
    assert.true(isUncovered(find('.aloft-tooltip')));
    await openPopover('#pop');
    assert.true(isUncovered(find('.aloft-popover')));
    await openMenu('#menu');
    assert.true(isUncovered(find('.aloft-menu')));
  });

  realTest('the list of ember-power-select', async function (assert) {
    addStyles(dropdownStyles);
    const options = ['One', 'Two', 'Three'];
    await render(
      <template>
        <div id="ember-basic-dropdown-wormhole"></div>
        <Modal><PowerSelect
            @options={{options}}
            @selected="One"
            @onChange={{noop}}
            as |it|
          >{{it}}</PowerSelect></Modal>
      </template>,
    );
    await realClick('.ember-power-select-trigger');
    await waitFor('.ember-power-select-option');
    await frames();
    assert.true(isUncovered(find('.ember-power-select-option')));
  });

  test('a toast with a lower z-index', async function (assert) {
    await render(Form);
    const toast = appendToBody(
      '<div role="status" style="position: fixed; top: 0; z-index: 100">Saved</div>',
    );
    await frames();
    assert.true(isUncovered(toast));
  });

  test('a confirm, from a modal', async function (assert) {
    await render(<template><ModalOutlet /><Form /></template>);
    this.owner.lookup('service:modal-dialog').confirm('Discard?');
    await settled();
    assert.true(isUncovered(find('[value=true]')));
  });
});
