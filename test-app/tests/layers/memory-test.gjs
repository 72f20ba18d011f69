import { on } from '@ember/modifier';
import { find, render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import {
  EmberTether,
  EmberWormhole,
  Menu,
  Modal,
  ModalDialog,
  ModalDialogOutlet,
  Popover,
  tether,
  TetherDialog,
  Tooltip,
} from 'ember-aloft';
import { modifier } from 'ember-modifier';
import { module, test } from 'qunit';
import { moduleState } from '../dialog/helpers';
import {
  chromiumTest,
  devtools,
  hover,
  press,
  realClick,
} from '../helpers/real-input';
import { addStyles, change, frames, setupPopupTest } from '../popups/helpers';

const CYCLES = 6;

let refs, planted;
const track = (object) => void refs.push(new WeakRef(object));
const tracked = modifier(track);

class Content extends Component {
  constructor(...args) {
    super(...args);
    track(this);
    planted?.push(this);
  }

  <template>
    <button id="inside" type="button" {{tracked}} ...attributes>Inside</button>
  </template>
}

async function findAlive() {
  // The browser itself remembers what was last hovered, focused and laid out.
  await realClick('#rest');
  await press('a');
  await frames();
  for (let round = 0; round < 3; round++)
    await devtools('HeapProfiler.collectGarbage');
  return refs.flatMap((ref, index) => {
    const alive = ref.deref();
    return alive ? `${index}: ${alive.constructor.name}` : [];
  });
}

module('layers | nothing that has closed stays alive', function (hooks) {
  setupPopupTest(hooks);
  const s = moduleState(hooks, { row: false });
  hooks.beforeEach(function () {
    [refs, planted] = [[], undefined];
    addStyles(
      ':root { --aloft-duration: 20ms } #rest { position: fixed; top: 0 }',
    );
  });

  const Opener = <template>
    <button
      id="open"
      type="button"
      {{tracked}}
      {{on "click" s.show}}
    >Open</button>
    {{#if s.open}}{{yield}}{{/if}}
  </template>;
  const byEscape = () => press('Escape');
  const byApp = () => change(s, { open: false });
  const click = () => realClick('#open');

  const KINDS = {
    Modal: [
      click,
      byEscape,
      <template>
        <Opener><Modal @onClose={{s.close}}><Content /></Modal></Opener>
      </template>,
    ],
    'an animated ModalDialog': [
      click,
      byEscape,
      <template>
        <Opener><ModalDialog @animatable={{true}} @onClose={{s.close}}><Content
            /></ModalDialog></Opener>
      </template>,
    ],
    TetherDialog: [
      click,
      byEscape,
      <template>
        <Opener><TetherDialog
            @target="#open"
            @placement="bottom"
            @onClose={{s.close}}
          ><Content /></TetherDialog></Opener>
      </template>,
    ],
    'open()': [
      () => (s.dialogs.open(Content), settled()),
      byEscape,
      <template><ModalDialogOutlet /></template>,
    ],
    EmberWormhole: [
      click,
      byApp,
      <template>
        <Opener><EmberWormhole @to="far"><Content /></EmberWormhole></Opener>
      </template>,
    ],
    EmberTether: [
      click,
      byApp,
      <template>
        <Opener><EmberTether @target="#open" @placement="bottom"><Content
            /></EmberTether></Opener>
      </template>,
    ],
    '{{tether}}': [
      click,
      byApp,
      <template>
        <Opener><Content {{tether "#open" placement="bottom"}} /></Opener>
      </template>,
    ],
    Tooltip: [
      () => hover([2, 2]).then(() => hover('#open')),
      byEscape,
      <template>
        <button id="open" type="button" {{tracked}}>Open<Tooltip
            @delay={{0}}
          ><Content /></Tooltip></button>
      </template>,
    ],
    Popover: [
      click,
      () => realClick('#rest'),
      <template>
        <Popover as |p|>
          <button
            id="open"
            type="button"
            {{tracked}}
            {{p.trigger}}
          >Open</button>
          <p.Content><Content /></p.Content>
        </Popover>
      </template>,
    ],
    'a hover card': [
      () => hover([2, 2]).then(() => hover('#open')),
      byEscape,
      <template>
        <Popover @openOn="hover" @delay={{0}} as |p|>
          <a id="open" href="#a" {{tracked}} {{p.trigger}}>Open</a>
          <p.Content><Content /></p.Content>
        </Popover>
      </template>,
    ],
    'a Menu with a submenu': [
      () => click().then(() => realClick('#sub')),
      () => realClick('#inside'),
      <template>
        <Menu as |m|>
          <button
            id="open"
            type="button"
            {{tracked}}
            {{m.trigger}}
          >Open</button>
          <m.Content {{tracked}}>
            <m.Sub as |sub|>
              <button id="sub" type="button" {{sub.trigger}}>More</button>
              <sub.Content><Content {{sub.item}} /></sub.Content>
            </m.Sub>
          </m.Content>
        </Menu>
      </template>,
    ],
    'a context menu': [
      () => realClick('#open', { button: 'right' }),
      byEscape,
      <template>
        <Menu as |m|>
          <b id="open" {{tracked}} {{m.contextTrigger}}>Open</b>
          <m.Content><Content {{m.item}} /></m.Content>
        </Menu>
      </template>,
    ],
  };

  /** Opens and closes one instance several times, and then several instances once. */
  async function cycle(assert, owner, [open, close, Kind], Around) {
    s.dialogs = owner.lookup('service:modal-dialog');
    await render(
      <template>
        <Around>
          <input id="rest" aria-label="Rest" /><div id="far"></div>
          <b>Stays<Tooltip @text="Stays" /></b>
          {{#if s.row}}<Kind />{{/if}}
        </Around>
      </template>,
    );
    const survivors = [];
    for (const isNewEachTime of [false, true]) {
      await change(s, { row: true });
      refs = [];
      for (let count = 0; count < CYCLES; count++) {
        await change(s, { row: true });
        await open();
        assert.true(!!find('#inside'), 'it opens');
        await close();
        assert.false(!!find('#inside'), 'it closes');
        if (isNewEachTime) await change(s, { row: false });
      }
      survivors.push(await findAlive());
    }
    return survivors;
  }

  const Page = <template>
    <main>{{yield}}</main>
  </template>;
  const InModal = <template>
    <Modal style="transform: none; top: 200px">{{yield}}</Modal>
  </template>;

  chromiumTest.each('on a page', KINDS, async function (assert, kind) {
    assert.deepEqual(await cycle(assert, this.owner, kind, Page), [[], []]);
  });

  for (const name of ['Modal', 'Popover', 'a Menu with a submenu'])
    chromiumTest(`${name} over a modal that stays`, async function (assert) {
      assert.deepEqual(await cycle(assert, this.owner, KINDS[name], InModal), [
        [],
        [],
      ]);
    });

  chromiumTest('the count sees a planted leak', async function (assert) {
    planted = [];
    const survivors = await cycle(assert, this.owner, KINDS.Modal, Page);
    assert.true(
      survivors.every((some) => some.length >= CYCLES),
      `${survivors}`,
    );
  });

  test('a dialog that gains @onClose leaves no observer', async function (assert) {
    const { prototype } = MutationObserver;
    const { observe, disconnect } = prototype;
    const active = new Set();
    await render(
      <template>
        {{#if s.open}}<ModalDialog
            @hasOverlay={{false}}
            @onClose={{s.handler}}
          />{{/if}}
      </template>,
    );
    prototype.observe = function (...args) {
      active.add(this);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      active.delete(this);
      disconnect.call(this);
    };
    await change(s, { open: true });
    await change(s, { handler: s.close });
    assert.true(active.size > 0);
    await change(s, { open: false });
    Object.assign(prototype, { observe, disconnect });
    assert.strictEqual(active.size, 0);
  });
});
