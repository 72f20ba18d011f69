import { trackedObject } from '@ember/reactive/collections';
import { find, render, settled } from '@ember/test-helpers';
import { EmberTether, ModalDialog, tether } from 'ember-aloft';
import { module, test } from 'qunit';
import { addStyles, setupDialogTest } from '../dialog/helpers.js';
import { close, rect } from './helpers';
import { arrow, placementOf } from './placement-helpers';

const USERS = {
  '{{tether}}': <template>
    <div
      id="e"
      {{tether
        "#t"
        placement=@o.placement
        padding=@o.padding
        flip=@o.flip
        slide=@o.slide
        fitWidth=@o.fitWidth
        inline=@o.inline
        arrowPadding=@o.arrowPadding
        boundary=@o.boundary
      }}
    ></div>
  </template>,
  '<EmberTether>': <template>
    <EmberTether
      id="e"
      @target="#t"
      @placement={{@o.placement}}
      @padding={{@o.padding}}
      @flip={{@o.flip}}
      @slide={{@o.slide}}
      @fitWidth={{@o.fitWidth}}
      @inline={{@o.inline}}
      @arrowPadding={{@o.arrowPadding}}
      @boundary={{@o.boundary}}
    />
  </template>,
  '<ModalDialog>': <template>
    <ModalDialog
      id="e"
      aria-label="Options"
      @tetherTarget="#t"
      @placement={{@o.placement}}
      @padding={{@o.padding}}
      @flip={{@o.flip}}
      @slide={{@o.slide}}
      @fitWidth={{@o.fitWidth}}
      @inline={{@o.inline}}
      @arrowPadding={{@o.arrowPadding}}
      @boundary={{@o.boundary}}
    />
  </template>,
};

module('tether: placement options as arguments', function (hooks) {
  setupDialogTest(hooks, { fullPage: true });

  test.each('each takes effect on', USERS, async function (assert, User) {
    addStyles(`
      #box { position: absolute; top: 200px; left: 300px; width: 300px; height: 200px; overflow: hidden }
      #box i { display: inline-block; width: 100px; height: 20px }
      #e { width: 500px; height: 50px; padding: 0 }`);
    const o = trackedObject({ placement: 'top' });
    await render(
      <template>
        <div id="box"><i></i><i></i><a id="t"><i></i><i></i></a></div>
        <User @o={{o}} />
      </template>,
    );
    const e = find('#e');
    const set = (options) => settled(Object.assign(o, options));
    close(assert, rect(e).left, 200);

    await set({ inline: true });
    close(assert, rect(e).left, 300, 'inline');
    await set({ boundary: 'clipping', inline: false });
    assert.strictEqual(placementOf(e), 'bottom', 'boundary');
    await set({ padding: '10', fitWidth: true });
    close(assert, [rect(e).left, rect(e).right], [310, 590], 'fitWidth');
    await set({ flip: false });
    assert.strictEqual(placementOf(e), 'top', 'flip');
    await set({ placement: 'auto' });
    assert.strictEqual(placementOf(e), 'bottom', 'auto');
    await set({ placement: 'bottom-end', slide: false, fitWidth: false });
    close(assert, rect(e).left, 100, 'slide');
    await set({ arrowPadding: 200 });
    close(assert, arrow(e, 'x'), 300, 'arrowPadding');
  });
});
