import {
  click,
  find,
  render,
  settled,
  triggerKeyEvent,
} from '@ember/test-helpers';
import {
  chooseMenuItem,
  findMenu,
  findPopover,
  findTooltip,
  hideTooltip,
  openPopover,
  showTooltip,
} from 'ember-aloft/test-support';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { distanceBelow } from './helpers';

module('popups', function (hooks) {
  setupRenderingTest(hooks);

  test('<Tooltip> describes its parent while it shows', async function (assert) {
    await render(hbs`
      <button type="button">Save <Tooltip @placement="bottom-start" @gap={{0}}>Saves</Tooltip></button>
    `);
    assert.strictEqual(findTooltip(), null);
    await showTooltip('button');
    const { id, textContent } = findTooltip();
    assert.strictEqual(textContent.trim(), 'Saves');
    assert.strictEqual(find('button').getAttribute('aria-describedby'), id);
    assert.true(distanceBelow('[role=tooltip]', '#ember-testing button') < 1);
    await hideTooltip();
    assert.strictEqual(findTooltip(), null);
  });

  test('<Tooltip> yields the match of @delegate', async function (assert) {
    await render(hbs`
      <p><b id="one">1</b><b id="two">2</b><Tooltip @delegate="b" as |match|>{{match.id}}</Tooltip></p>
    `);
    await showTooltip('#two');
    assert.strictEqual(findTooltip().textContent.trim(), 'two');
  });

  test('<Popover> takes focus, and gives it back', async function (assert) {
    await render(hbs`
      <Popover as |p|>
        <button id="share" type="button" {{p.trigger}}>Share</button>
        <p.Content><button id="done" type="button" {{on "click" p.close}}>Done</button></p.Content>
      </Popover>
    `);
    await openPopover('#share');
    assert.strictEqual(find('#share').getAttribute('aria-expanded'), 'true');
    assert.strictEqual(document.activeElement.id, 'done');
    await click('#done');
    assert.strictEqual(findPopover(), null);
    assert.strictEqual(document.activeElement.id, 'share');
  });

  test('<Popover> follows @open', async function (assert) {
    this.change = (isOpen) => this.set('isOpen', isOpen);
    this.change(false);
    await render(hbs`
      <Popover @open={{this.isOpen}} @onOpenChange={{this.change}} as |p|>
        <button type="button" {{p.trigger}}>Share</button>
        <p.Content>Hi</p.Content>
      </Popover>
    `);
    this.change(true);
    await settled();
    assert.ok(findPopover());
    await triggerKeyEvent(findPopover(), 'keydown', 'Escape');
    assert.false(this.isOpen);
    assert.strictEqual(findPopover(), null);
  });

  test('<Menu> in a <Modal> acts once, and closes alone', async function (assert) {
    this.archive = () => assert.step('archive');
    await render(hbs`
      <Modal>
        <Menu as |m|>
          <button id="actions" type="button" {{m.trigger}}>Actions</button>
          <m.Content>
            <button type="button" {{m.item}} {{on "click" this.archive}}>Archive</button>
          </m.Content>
        </Menu>
      </Modal>
    `);
    await chooseMenuItem('#actions', 'Archive');
    assert.verifySteps(['archive']);
    assert.strictEqual(findMenu(), null);
    assert.strictEqual(document.activeElement.id, 'actions');
  });
});
