import { render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { change, collectErrors, stateOf } from './helpers';
import { KINDS } from './kinds';

const OWN = 'The app’s own error';

function failIf(shouldFail) {
  if (shouldFail) throw new Error(OWN);
}

/** The state to start from, and the change after which the block throws. */
const MOMENTS = {
  'the page’s first render': [{ isOpen: true, fails: true }, {}],
  opening: [{ fails: true }, { isOpen: true }],
  'an update': [{ isOpen: true }, { fails: true }],
  'a new inner block': [{ isOpen: true }, { isOn: true }],
};

module('portal > an error in the block', function (hooks) {
  setupRenderingTest(hooks);
  collectErrors(hooks);

  const plain = <template>
    <div>{{yield}}</div>
  </template>;

  for (const [moment, [start, next]] of Object.entries(MOMENTS))
    test.each(
      `is the only error, on ${moment}`,
      { plain, ...KINDS },
      async function (assert, Kind) {
        const state = stateOf({ ...start });
        await render(
          <template>
            <p id="t">target</p>
            <div id="far"></div>
            {{#if state.isOpen}}
              <Kind>
                <b class="half">{{failIf state.fails}}</b>
                {{#if state.isOn}}<i class="half">{{failIf true}}</i>{{/if}}
              </Kind>
            {{/if}}
          </template>,
        );
        await change(state, next);
        await new Promise(requestAnimationFrame);
        await settled();
        assert.deepEqual(this.errors, [OWN]);
      },
    );
});
