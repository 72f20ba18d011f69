import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { render } from '@ember/test-helpers';
import { Menu, Popover, Tooltip } from 'ember-aloft';
import {
  assertAttached,
  chooseMenuItem,
  dismissByEscape,
  findMenu,
  findPopover,
  findTooltip,
  hideTooltip,
  openMenu,
  openPopover,
  showTooltip,
} from 'ember-aloft/test-support';
import { module, test } from 'qunit';
import { setupDialogTest } from '../dialog/helpers';

module('popups | test helpers, in the scaled container', function (hooks) {
  setupDialogTest(hooks);

  test('showTooltip and hideTooltip', async function (assert) {
    await render(
      <template>
        <p style="margin: 100px">
          <button type="button" disabled>Save<Tooltip @text="Saves" /></button>
          <b>None</b>
        </p>
      </template>,
    );
    const tooltip = await showTooltip('button');
    assert.dom(tooltip).hasText('Saves');
    assertAttached(assert, tooltip, 'button', 'top', { gap: 8 });
    await hideTooltip();
    assert.strictEqual(findTooltip(), null);
    await showTooltip('button');
    await dismissByEscape();
    assert.strictEqual(findTooltip(), null);
    await assert.rejects(showTooltip('b', { timeout: 20 }), /no tooltip/);
    await assert.rejects(showTooltip('i'), /nothing matches "i"/);
  });

  test('showTooltip outlasts a pointer that rests elsewhere', async function (assert) {
    await render(
      <template>
        <b>Save<Tooltip @text="Saves" @delay={{100}} /></b>
      </template>,
    );
    setTimeout(
      () => this.element.dispatchEvent(new MouseEvent('pointerover')),
      30,
    );
    assert.dom(await showTooltip('b')).hasText('Saves');
  });

  test('openPopover', async function (assert) {
    await render(
      <template>
        <Popover as |p|>
          <button type="button" {{p.trigger}}>Share</button>
          <p.Content>Hi</p.Content>
        </Popover>
        <Popover @open={{false}} as |p|><b {{p.trigger}}>Shut</b></Popover>
        <i>Plain</i>
      </template>,
    );
    const content = await openPopover('button');
    assert.strictEqual(content, findPopover());
    assert.strictEqual(await openPopover('button'), content, 'it stays open');
    await dismissByEscape();
    assert.strictEqual(findPopover(), null);
    await assert.rejects(openPopover('b'), /did not open/);
    await assert.rejects(openPopover('i'), /no trigger modifier/);
  });

  test('openMenu and chooseMenuItem', async function (assert) {
    const labels = ['Save all', 'Save', 'Print ⌘P'];
    const step = (label) => assert.step(label);
    await render(
      <template>
        <Menu as |m|>
          <button id="file" type="button" {{m.trigger}}>File</button>
          <m.Content>
            {{#each labels as |label|}}
              <button type="button" {{m.item}} {{on "click" (fn step label)}}>
                {{label}}
              </button>
            {{/each}}
            <button type="button" disabled {{m.item}}>Undo</button>
          </m.Content>
        </Menu>
      </template>,
    );
    assert.strictEqual(await openMenu('#file'), findMenu());
    await chooseMenuItem('#file', 'Save');
    await chooseMenuItem('#file', 'Print');
    assert.verifySteps(['Save', 'Print ⌘P']);
    assert.strictEqual(findMenu(), null);
    await assert.rejects(chooseMenuItem('#file', 'Sav'), /are: Save all, Save/);
    await assert.rejects(chooseMenuItem('#file', 'Undo'), /is disabled/);
  });
});
