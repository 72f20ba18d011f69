import { render, settled } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { distanceBelow } from './helpers';

const templates = {
  'modal-dialog': hbs`
    {{#modal-dialog tetherTarget=this.target containerClass="tip" attachment="top left" targetAttachment="bottom left"}}Tip{{/modal-dialog}}
    <p id="a">A</p><p id="b">B</p>`,
  'tether-dialog': hbs`
    {{#tether-dialog target=this.target container-class="tip" attachment="top left" targetAttachment="bottom left"}}Tip{{/tether-dialog}}
    <p id="a">A</p><p id="b">B</p>`,
  'ember-tether': hbs`
    <EmberTether class="tip" @target={{this.target}} @attachment="top left" @targetAttachment="bottom left">Tip</EmberTether>
    <p id="a">A</p><p id="b">B</p>`,
  'the modifier': hbs`
    <div class="tip" {{tether this.target attachment="top left" targetAttachment="bottom left"}}>Tip</div>
    <p id="a">A</p><p id="b">B</p>`,
};

module('tether', function (hooks) {
  setupRenderingTest(hooks);

  for (const [name, template] of Object.entries(templates)) {
    test(`${name} follows a change of target`, async function (assert) {
      this.set('target', '#a');
      await render(template);
      for (const target of ['#a', '#b']) {
        this.set('target', target);
        await settled();
        const error = distanceBelow('.tip', target);
        assert.true(error < 1, `${error}px from ${target}`);
      }
    });
  }
});
