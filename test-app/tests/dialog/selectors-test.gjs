import { array, hash } from '@ember/helper';
import { render } from '@ember/test-helpers';
import {
  EmberTether,
  Menu,
  Modal,
  ModalDialog,
  Popover,
  TetherDialog,
  Tooltip,
} from 'ember-aloft';
import { module, test } from 'qunit';
import {
  change,
  frames,
  moduleState,
  near,
  rectOf,
  setupDialogTest,
} from './helpers.js';

module('selector arguments', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });
  const s = moduleState(hooks, { selector: undefined });

  const USES = {
    'Modal initialFocus': <template>
      <Modal @initialFocus={{s.selector}} @modal={{true}}><i
          id="1st"
        >In</i></Modal>
    </template>,
    'Modal returnFocus': <template>
      <Modal @returnFocus={{s.selector}} />
    </template>,
    'ModalDialog tetherTarget': <template>
      <ModalDialog @tetherTarget={{s.selector}} />
    </template>,
    'TetherDialog target': <template>
      <TetherDialog @target={{s.selector}} />
    </template>,
    'EmberTether target': <template>
      <EmberTether @target={{s.selector}} @placement="top" />
    </template>,
    'EmberTether bodyElement': <template>
      <EmberTether @target="#t" @placement="top" @bodyElement={{s.selector}} />
    </template>,
    'EmberTether constraints': <template>
      <EmberTether
        @target="#t"
        @placement="top"
        @constraints={{array (hash to=s.selector pin=true)}}
      />
    </template>,
    'Tooltip target': <template>
      <Tooltip @target={{s.selector}}>Tip</Tooltip>
    </template>,
    'Popover target': <template>
      <Popover @open={{true}} @target={{s.selector}} as |p|><p.Content
          aria-label="Note"
        /></Popover>
    </template>,
    'Popover initialFocus': <template>
      <Popover
        @open={{true}}
        @target="#t"
        @initialFocus={{s.selector}}
        as |p|
      ><p.Content aria-label="Note"><i id="1st">In</i></p.Content></Popover>
    </template>,
    'Menu target': <template>
      <Menu @open={{true}} @target={{s.selector}} as |m|><m.Content
          aria-label="Actions"
        /></Menu>
    </template>,
  };

  for (const [name, Use] of Object.entries(USES))
    test(name, async function (assert) {
      await render(
        <template>
          <p id="t">Target</p><p id="1st">First</p>
          {{#if s.open}}<Use />{{/if}}
        </template>,
      );
      const errorsFor = async (selector) => {
        await change(s, { selector, open: true });
        await change(s, { open: false });
        return this.errors.splice(0);
      };
      for (const selector of ['#1st', ' #1st '])
        assert.deepEqual(await errorsFor(selector), [], selector);

      const argument = name.split(' ')[1];
      for (const selector of ['#1st >', 'p[', '#']) {
        const errors = await errorsFor(selector);
        assert.deepEqual(
          errors.map(
            (error) =>
              error.includes(`@${argument}`) && error.includes(`"${selector}"`),
          ),
          [true],
          errors.join('\n'),
        );
      }
    });

  test('an id that needs escapes may go and come back', async function (assert) {
    s.open = true;
    await render(
      <template>
        {{#if s.open}}<p id="1st">First</p>{{/if}}
        <EmberTether
          id="note"
          @target="#1st"
          @placement="bottom"
        >Note</EmberTether>
      </template>,
    );
    for (const open of [false, true]) {
      await change(s, { open });
      await frames();
    }
    near(assert, rectOf('#note').top, rectOf('[id="1st"]').bottom);
  });
});
