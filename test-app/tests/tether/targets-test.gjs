import { trackedObject } from '@ember/reactive/collections';
import { find, render, settled } from '@ember/test-helpers';
import { tether } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { close, isBelow, rect } from './helpers';

const Tip = <template>
  <div id="e" {{tether @for placement="bottom-start" gap=@gap}}>Tip</div>
</template>;

module('tether: unusual targets', function (hooks) {
  setupRenderingTest(hooks);

  for (const id of ['1st', 'user.name', 'form:field'])
    test(`the id "${id}" needs no escapes`, async function (assert) {
      await render(
        <template>
          <p id={{id}} style="margin:100px">Target</p>
          <Tip @for="#{{id}}" />
        </template>,
      );
      isBelow(assert, find('#e'), document.getElementById(id));
    });

  test('one with `display: contents` is where its content is', async function (assert) {
    await render(
      <template>
        <p style="margin:100px">
          <span id="t" style="display:contents"><b>Target</b></span>
        </p>
        <Tip @for="#t" />
      </template>,
    );
    isBelow(assert, find('#e'), find('b'));
  });

  test('an option may change while a selector matches nothing', async function (assert) {
    const s = trackedObject({ shown: true, gap: 10 });
    await render(
      <template>
        {{#if s.shown}}<p
            id="t"
            style="position:absolute;top:100px"
          >Target</p>{{/if}}
        <Tip @for="#t" @gap={{s.gap}} />
      </template>,
    );
    const { top } = rect(find('#e'));
    Object.assign(s, { shown: false, gap: 0 });
    await settled();
    close(assert, rect(find('#e')).top, top, 'it stays');
    s.shown = true;
    await settled();
    isBelow(assert, find('#e'), find('#t'), 'it recovers');
  });

  test('the element may be inside its target, and is not clipped by it', async function (assert) {
    await render(
      <template>
        <div id="t" style="margin:100px;overflow:hidden;scale:1">
          Target
          <Tip @for="#t" />
        </div>
      </template>,
    );
    isBelow(assert, find('#e'), find('#t'));
    const { left, top } = rect(find('#e'));
    assert.strictEqual(document.elementFromPoint(left + 3, top + 3).id, 'e');
  });
});
