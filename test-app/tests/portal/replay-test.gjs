import { render, waitFor } from '@ember/test-helpers';
import { Tooltip } from 'ember-aloft';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import {
  createCache,
  createMirror,
  rebuildIntoSandboxedIframe,
  snapshot,
} from 'rrweb-snapshot';
import { hover, realTest } from '../helpers/real-input';
import { KINDS } from './kinds';

/** Records the page as session replay does, and returns the rebuilt document. */
function replay() {
  const recording = snapshot(document, { blockSelector: '#qunit, head' });
  const { iframe } = rebuildIntoSandboxedIframe(recording, {
    root: document.querySelector('#qunit-fixture'),
    mirror: createMirror(),
    cache: createCache(),
  });
  const rebuilt = iframe.contentDocument;
  iframe.remove();
  return rebuilt;
}

module('portal > session replay', function (hooks) {
  setupRenderingTest(hooks);

  test.each('rrweb rebuilds the page', KINDS, async function (assert, Kind) {
    await render(
      <template>
        <p id="t">target</p>
        <div id="far"></div>
        <Kind><b id="content">Hello</b></Kind>
      </template>,
    );
    assert.strictEqual(replay().querySelector('#content').textContent, 'Hello');
  });

  realTest(
    'rrweb rebuilds a tooltip, closed and open',
    async function (assert) {
      await render(
        <template>
          <p id="t">target<Tooltip @text="Hello" @delay={{0}} /></p>
        </template>,
      );
      assert.strictEqual(replay().querySelector('#t').textContent, 'target');

      await hover('#t');
      await waitFor('[role=tooltip]');
      assert.strictEqual(
        replay().querySelector('[role=tooltip]').textContent,
        'Hello',
      );
    },
  );
});
