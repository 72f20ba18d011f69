import { htmlSafe } from '@ember/template';
import { find, focus, render } from '@ember/test-helpers';
import { Tooltip } from 'ember-aloft';
import { findTooltip, showTooltip } from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import {
  chromiumTest,
  devtools,
  hover,
  press,
  realTest,
} from '../helpers/real-input';
import {
  addStyles,
  change,
  dialogState,
  rectOf,
  setupPopupTest,
} from './helpers';

/** What the browser gives a screen reader as the description of the element with this name. */
async function descriptionOf(name) {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes.find(
    (node) => node.name?.value === name && node.role.value !== 'StaticText',
  ).description?.value;
}

module('popups | Tooltip | describing its target', function (hooks) {
  setupPopupTest(hooks);

  test('@text describes it at all times, with no element', async (assert) => {
    const state = dialogState({ text: 'Saves', off: false });
    await render(
      <template>
        <button type="button" disabled>Save<Tooltip
            @text={{state.text}}
            @disabled={{state.off}}
          /></button>
        <span><input aria-label="Name" /><Tooltip @text="In full" /></span>
        <a href="#x" aria-label="Close">x<Tooltip @text="Close" /></a>
      </template>,
    );
    assert.dom('button').hasAria('description', 'Saves');
    assert
      .dom('input')
      .hasAria('description', 'In full', 'the control in a wrapper');
    assert
      .dom('a')
      .doesNotHaveAria('description', 'not where that repeats the name');
    assert.dom('*').exists({ count: 4 });
    await change(state, { text: 'Saved' });
    assert.dom('button').hasAria('description', 'Saved');
    await change(state, { off: true });
    assert.dom('button').doesNotHaveAria('description');
  });

  chromiumTest('the description is the same while it shows', async (assert) => {
    const state = dialogState({ open: true });
    await render(
      <template>
        <button type="button">Save<Tooltip @text="Saves" /></button>
        <input id="name" aria-label="Name" aria-describedby="hint" />
        {{#if state.open}}<Tooltip @target="#name" @text="In full" />{{/if}}
        <p id="hint">Required</p>
      </template>,
    );
    const read = async () => [
      await descriptionOf('Save'),
      await descriptionOf('Name'),
    ];
    for (const target of [null, 'button', '#name', 'button']) {
      if (target) await focus(target);
      assert.deepEqual(
        await read(),
        ['Saves', 'Required In full'],
        `focus on ${target}`,
      );
    }
    await change(state, { open: false });
    assert.dom('#name').hasAria('describedby', 'hint');
    assert.dom('body > [data-aloft-keep]', document).doesNotExist();
  });

  realTest('hiding changes no node beside a field', async function (assert) {
    await render(
      <template>
        <p><input aria-label="Name" /><Tooltip
            @target="p input"
            @text="In full"
          /><button type="button">Go</button></p>
      </template>,
    );
    await focus('input');
    assert.dom(findTooltip()).exists();
    const records = [];
    new MutationObserver((some) => records.push(...some)).observe(find('p'), {
      childList: true,
    });
    await press('Tab');
    assert.deepEqual([findTooltip(), records.length], [null, 0]);
  });

  test('false from a template is no placement', async function (assert) {
    await render(
      <template>
        <b>A<Tooltip @text="Tip" @placement={{false}} @delay={{false}} /></b>
      </template>,
    );
    assert.dom(await showTooltip('b')).hasAttribute('data-side', 'top');
  });
});

module('popups | Tooltip | @onlyIfTruncated', function (hooks) {
  setupPopupTest(hooks);
  const CUT = 'overflow: hidden; text-overflow: ellipsis; white-space: nowrap';
  const CLAMP =
    'overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2';
  const text = 'The login page is slow on Mondays and on Fridays';

  async function showsAt(state, width) {
    await hover([2, 2]);
    await press('Escape');
    await change(state, { style: htmlSafe(`width: ${width}px`) });
    const { left, top } = rectOf('#box');
    await hover([left + 12, top + 8]);
    return !!findTooltip();
  }

  const KINDS = {
    'by width': [`#box { ${CUT}; line-height: 1 }`, 'self'],
    'by a line clamp': [`#box { ${CLAMP} }`, 'self'],
    'by the cell around it': [`#box { ${CUT}; padding: 0 8px }`, 'inner'],
    'in a part of it': [`#box span { display: block; ${CUT} }`, 'self'],
  };
  realTest.each(
    'it shows only for text that is cut off',
    KINDS,
    async (assert, [css, where]) => {
      addStyles(css);
      const state = dialogState();
      const target = where === 'self' ? '#box' : '#box span';
      await render(
        <template>
          <div id="box" style={{state.style}}><span>{{text}}</span></div>
          <Tooltip
            @target={{target}}
            @text={{text}}
            @onlyIfTruncated={{true}}
            @delay={{0}}
          />
        </template>,
      );
      assert.deepEqual(
        [
          await showsAt(state, 600),
          await showsAt(state, 80),
          await showsAt(state, 600),
        ],
        [false, true, false],
      );
    },
  );

  realTest('half a pixel counts', async function (assert) {
    addStyles(`#box { ${CUT} }`);
    const state = dialogState();
    await render(
      <template>
        <div id="box" style={{state.style}}><span>{{text}}</span><Tooltip
            @text={{text}}
            @onlyIfTruncated={{true}}
            @delay={{0}}
          /></div>
      </template>,
    );
    const { width } = rectOf('span');
    assert.deepEqual(
      [await showsAt(state, width + 0.1), await showsAt(state, width - 0.4)],
      [false, true],
    );
  });
});
