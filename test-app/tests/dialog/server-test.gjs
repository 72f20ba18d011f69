import { settled } from '@ember/test-helpers';
import { Menu, ModalDialog, Popover, TetherDialog, Tooltip } from 'ember-aloft';
import { module, test } from 'qunit';
import createDocument from '@simple-dom/document';
import Serializer from '@simple-dom/serializer';
import App from 'test-app/app';

/** Renders into SimpleDOM, where no modifier runs, and parses the result. */
async function serve(template) {
  const page = createDocument();
  const app = App.create({ autoboot: false });
  const instance = (await app.boot()).buildInstance();
  instance.register('template:index', template);
  await instance.boot({
    isBrowser: false,
    document: page,
    rootElement: page.body,
    location: 'none',
  });
  await instance.visit('/');
  await settled();
  const html = new Serializer({}).serializeChildren(page.body);
  app.destroy();
  await settled();
  return new DOMParser().parseFromString(html, 'text/html').body;
}

module('dialog | on a server', function () {
  test('each kind is in the HTML, in a root that Ember renders later', async function (assert) {
    const body = await serve(
      <template>
        <ModalDialog id="parent" @translucentOverlay={{true}}>A</ModalDialog>
        <ModalDialog id="sibling" @overlayPosition="sibling" @target="#x" />
        <TetherDialog id="tethered" @target="#x" @hasOverlay={{false}} />
        <ModalDialog id="here" @renderInPlace={{true}} />
        <div id="modal-overlays"></div>
      </template>,
    );
    const wrapper = '#modal-overlays > .ember-modal-wrapper';
    for (const selector of [
      `${wrapper} > .translucent > #parent[role=dialog][aria-modal=true]`,
      `${wrapper} > .ember-modal-overlay + #sibling`,
      `${wrapper} > #tethered.ember-tether:only-child`,
      '#here.emd-in-place',
    ])
      assert.dom(selector, body).exists({ count: 1 });
    assert.dom('[style]', body).doesNotExist();
  });

  test('submenus, context menus and hover cards render', async function (assert) {
    const body = await serve(
      <template>
        <Menu @open={{true}} as |m|>
          <p {{m.contextTrigger 1}}>Row<Tooltip
              @text="Tip"
              @open={{true}}
              @onlyIfTruncated={{true}}
            /></p>
          <m.Content>
            <m.Sub as |sub|>
              <button id="sub" type="button" {{sub.trigger}}>Move</button>
              <sub.Content>Closed</sub.Content>
            </m.Sub>
          </m.Content>
        </Menu>
        <Popover @openOn="hover" as |card|>
          <a href="/ada" {{card.trigger}}>Ada</a><card.Content
          >Closed</card.Content>
        </Popover>
      </template>,
    );
    assert.dom('[role=menu] #sub', body).exists();
    assert.dom(body).hasText('Row Move Ada');
  });

  test('with no destination it renders where it is written', async function (assert) {
    const body = await serve(
      <template>
        <ModalDialog>A</ModalDialog>
        <ModalDialog @destinationElementId="in-the-page">B</ModalDialog>
      </template>,
    );
    assert.dom('.ember-modal-dialog', body).exists({ count: 2 });
  });
});
