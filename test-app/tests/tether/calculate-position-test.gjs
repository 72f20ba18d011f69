import { find, render, settled } from '@ember/test-helpers';
import { EmberTether, ModalDialog, tether } from 'ember-aloft';
import Tether, { calculatePosition } from 'ember-aloft/tether';
import basicDropdown from 'ember-basic-dropdown/utils/calculate-position';
import { modifier } from 'ember-modifier';
import { module, test } from 'qunit';
import { addStyles, setupDialogTest } from '../dialog/helpers.js';
import { close, frames, rect } from './helpers';

const attachClass = modifier((element, [options, bodyElement]) => {
  const parent = element.parentElement;
  const made = new Tether({ element, target: '#t', bodyElement, ...options });
  return () => {
    made.destroy();
    parent.append(element);
  };
});

const USERS = {
  '<EmberTether>': <template>
    <EmberTether
      id="e"
      @target="#t"
      @calculatePosition={{@options.calculatePosition}}
      @horizontalPosition={{@options.horizontalPosition}}
      @matchTriggerWidth={{@options.matchTriggerWidth}}
    />
  </template>,
  '{{tether}}': <template>
    <div
      id="e"
      {{tether
        "#t"
        calculatePosition=@options.calculatePosition
        horizontalPosition=@options.horizontalPosition
        matchTriggerWidth=@options.matchTriggerWidth
      }}
    ></div>
  </template>,
  '<ModalDialog>': <template>
    <ModalDialog
      id="e"
      aria-label="Options"
      @tetherTarget="#t"
      @hasOverlay={{false}}
      @calculatePosition={{@options.calculatePosition}}
      @horizontalPosition={{@options.horizontalPosition}}
      @matchTriggerWidth={{@options.matchTriggerWidth}}
    />
  </template>,
  'the class': <template>
    <div><div id="e" {{attachClass @options}}></div></div>
  </template>,
  'the class, in place': <template>
    <div id="e" {{attachClass @options false}}></div>
  </template>,
};

const FUNCTIONS = {
  "ember-basic-dropdown's": basicDropdown,
  'one that calls it twice'(trigger, content, destination, options) {
    basicDropdown(trigger, content, destination, options);
    return basicDropdown(trigger, content, destination, { ...options });
  },
  'one that first walks up the tree'(trigger, content, ...rest) {
    for (let node = content; node;) node = node.parentNode;
    return calculatePosition(trigger, content, ...rest);
  },
  'the built-in one': calculatePosition,
};

for (const fullPage of [true, false]) {
  module(
    `tether: calculatePosition ${fullPage ? 'on a page' : 'at half scale'}`,
    function (hooks) {
      setupDialogTest(hooks, { fullPage });
      hooks.beforeEach(() =>
        addStyles(`
        #parent { position: relative; margin: 150px 0 0 90px; width: 600px; height: 2000px; border: 6px solid }
        #t { position: absolute; top: 200px; left: 250px; width: 80px; height: 30px }
        #e { width: 120px; height: 50px; padding: 0 }`),
      );
      hooks.afterEach(() => scrollTo(0, 0));

      const show = (User, options) =>
        render(
          <template>
            <div id="parent"><div id="t"></div><User
                @options={{options}}
              /></div>
          </template>,
        );

      function isAligned(assert, edge, message) {
        const [e, t] = [rect(document.getElementById('e')), rect(find('#t'))];
        close(assert, [e.top, e[edge]], [t.bottom, t[edge]], message);
      }

      for (const [user, User] of Object.entries(USERS)) {
        test.each(
          `${user}, in a relative parent`,
          FUNCTIONS,
          async function (assert, calculatePosition) {
            await show(User, { calculatePosition });
            isAligned(assert, 'left');
            scrollTo(0, 120);
            await frames();
            isAligned(assert, 'left', 'after a scroll');
          },
        );

        test(`${user}, on the right and as wide as its trigger`, async function (assert) {
          await show(User, {
            calculatePosition: basicDropdown,
            horizontalPosition: 'right',
            matchTriggerWidth: true,
          });
          isAligned(assert, 'right');
          isAligned(assert, 'left');
        });

        test(`${user}, in a relative body`, async function (assert) {
          addStyles('body { position: relative; margin: 30px }');
          await show(User, {
            calculatePosition: basicDropdown,
            horizontalPosition: 'right',
          });
          isAligned(assert, 'right');
        });
      }

      if (!fullPage) return;

      test('it flips by the window, and leaves the destination as it was', async function (assert) {
        await show(USERS['{{tether}}'], { calculatePosition: basicDropdown });
        find('#t').style.top = `${innerHeight - 200}px`;
        await frames();
        await settled();
        close(assert, rect(find('#e')).bottom, rect(find('#t')).top);
        assert.dom('#e').hasAttribute('data-side', 'top');
        assert.false(Object.hasOwn(find('#parent'), 'parentNode'));
      });

      test('coordinates for the destination are applied as given', async function (assert) {
        await show(USERS['{{tether}}'], {
          calculatePosition: (trigger, content, destination) => ({
            style: {
              top: rect(trigger).bottom - rect(destination).top - 6,
              left: `${trigger.offsetLeft}`,
              zIndex: 7,
              opacity: 0.5,
            },
          }),
        });
        isAligned(assert, 'left');
        assert.dom('#e').hasStyle({ zIndex: '7', opacity: '0.5' });
      });
    },
  );
}
