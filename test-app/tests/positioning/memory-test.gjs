import { hash } from '@ember/helper';
import { trackedObject } from '@ember/reactive/collections';
import { find, findAll, render, settled } from '@ember/test-helpers';
import { tether } from 'ember-aloft';
import Tether from 'ember-aloft/tether';
import { module } from 'qunit';
// The modifier is private, so it is imported by path.
import place from '../../../addon/dist/positioning/place.js';
import { setupDialogTest } from '../dialog/helpers';
import { chromiumTest, devtools } from '../helpers/real-input';
import { frames } from '../tether/helpers';

const CYCLES = 4;
const DEFAULTS = { placement: 'bottom', fitHeight: true };

async function countAlive(refs) {
  // The browser holds on to what it last laid out until it has painted again.
  await frames();
  await devtools('HeapProfiler.collectGarbage');
  await devtools('HeapProfiler.collectGarbage');
  return refs.filter((ref) => ref.deref()).length;
}

/** Makes a tether, lets it follow a scroll and destroys it. Returns weak references to its parts. */
async function cycle(inShadowRoot, keep) {
  const host = find('#stage').appendChild(document.createElement('div'));
  const root = inShadowRoot ? host.attachShadow({ mode: 'open' }) : host;
  root.innerHTML = `<div style="height:80px;overflow:auto"><p style="height:300px">x</p></div><b>y</b>`;
  const [scroller, target, element] = root.querySelectorAll('*');
  const instance = new Tether({ element, target, ...DEFAULTS });
  await frames(2);
  scroller.scrollTop = 10;
  await frames(2);
  instance.destroy();
  host.remove();
  keep?.(instance);
  return [instance, scroller, target, element].map((it) => new WeakRef(it));
}

for (const withOther of [false, true])
  module(
    `positioning | memory, ${withOther ? 'beside a live tether' : 'alone'}`,
    function (hooks) {
      setupDialogTest(hooks, { fullPage: true });
      const Stage = <template>
        <div id="stage">{{yield}}</div>
        {{#if withOther}}<i {{tether "#stage" placement="right"}}>x</i>{{/if}}
      </template>;

      for (const inShadowRoot of [false, true])
        chromiumTest(
          `nothing of a destroyed Tether stays${inShadowRoot ? ', in a shadow root' : ''}`,
          async function (assert) {
            await render(<template><Stage /></template>);
            const refs = [];
            for (let index = 0; index < CYCLES; index++)
              refs.push(...(await cycle(inShadowRoot)));
            assert.strictEqual(await countAlive(refs), 0);
          },
        );

      chromiumTest('nor of a modifier', async function (assert) {
        const state = trackedObject({ isShown: false });
        await render(
          <template>
            <Stage>
              {{#if state.isShown}}
                <div style="height:30px;overflow:auto;transform:scale(1)">
                  <p id="t">x</p>
                  <p {{tether "#t" placement="bottom"}}>y</p>
                  <p {{place "#t" (hash) DEFAULTS owner="<Menu>"}}>z</p>
                </div>
              {{/if}}
            </Stage>
          </template>,
        );
        const refs = [];
        for (let index = 0; index < CYCLES; index++) {
          state.isShown = true;
          await settled();
          await frames(2);
          refs.push(...findAll('#stage *').map((it) => new WeakRef(it)));
          state.isShown = false;
          await settled();
        }
        assert.strictEqual(refs.length, CYCLES * 4);
        assert.strictEqual(await countAlive(refs), 0);
      });

      chromiumTest('the count sees one that is kept', async function (assert) {
        await render(<template><Stage /></template>);
        const kept = [];
        const refs = await cycle(false, (instance) => kept.push(instance));
        assert.strictEqual(await countAlive(refs), 4);
        assert.strictEqual(kept.length, 1);
      });
    },
  );
