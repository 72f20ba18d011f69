// One page as an app would have it: a sortable table in a form, under a sticky
// header, in a route.
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { trackedObject } from '@ember/reactive/collections';
import { LinkTo } from '@ember/routing';
import EmberRouter from '@ember/routing/router';
import { visit } from '@ember/test-helpers';
import Controller from '@ember/controller';
import Route from '@ember/routing/route';
import { Menu, Modal, ModalDialogOutlet, Tooltip } from 'ember-aloft';
import { setupApplicationTest } from 'ember-qunit';
import { addStyles, setupPopupTest } from '../helpers';

const STYLES = `
  #ember-testing { padding: 0 !important; font-family: Georgia, serif !important }
  .top { position: sticky; top: 0; z-index: 1020; height: 56px; background: #345 }
  .top a { color: white }
  form { margin: 20px 100px 1500px }
  table { width: 700px; border-collapse: collapse }
  td { height: 32px; padding: 0 }
  td button { height: 26px }
`;

export const page = trackedObject({});
export const log = [];
export const note = (open, { reason }) => log.push(`${open} ${reason}`);

const remove = (row) => (page.rows = page.rows.filter((it) => it !== row));
const sort = () => (page.rows = page.rows.toReversed());
const set = (key, value) => (page[key] = value);
const record = (text) => log.push(text);

function submit(event) {
  event.preventDefault();
  log.push(`submit ${new URLSearchParams(new FormData(event.target))}`);
}

const Confirm = <template>
  <h2>Delete it?</h2>
  <button id="yes" type="button" {{on "click" (fn @close true)}}>Yes</button>
</template>;

async function confirmRemoval(row) {
  if (!(await page.dialogs.open(Confirm))) return;
  await page.request?.();
  remove(row);
}

const upload = ({ target }) => log.push(`file ${target.files[0].name}`);
const is = (a, b) => a === b;

const Row = <template>
  {{! template-lint-disable no-invalid-interactive require-button-type }}
  <tr id="row{{@row}}" {{on "click" (fn record "row")}}>
    <td><a href="#issue" class="title">Issue {{@row}}</a></td>
    <td>
      <button
        type="button"
        class="edit"
        {{on "click" (fn record @row)}}
      >Edit<Tooltip @text="Edit issue {{@row}}" @delay={{0}} /></button>
      <button
        type="button"
        class="ask"
        {{on "click" (fn confirmRemoval @row)}}
      >Remove</button>
    </td>
    <td>
      <Menu @onOpenChange={{note}} as |m|>
        <button class="more" {{m.trigger stopPropagation=true}}>More</button>
        <m.Content>
          <button
            id="delete"
            type="button"
            {{m.item}}
            {{on "click" (fn remove @row)}}
          >Delete</button>
          <button
            id="confirm"
            type="button"
            {{m.item}}
            {{on "click" (fn confirmRemoval @row)}}
          >Ask first</button>
          <label id="upload" {{m.item}}>Upload<input
              type="file"
              hidden
              {{on "change" upload}}
            /></label>
          <button
            id="rename"
            type="button"
            {{m.item}}
            {{on "click" (fn set "renaming" @row)}}
          >Rename</button>
          {{#if (is page.renaming @row)}}
            <Modal @onClose={{fn set "renaming" null}}>
              <h2>Rename</h2><input id="name" aria-label="Name" />
            </Modal>
          {{/if}}
        </m.Content>
      </Menu>
    </td>
  </tr>
</template>;

const Application = <template>
  <header class="top"><LinkTo id="away" @route="about">About</LinkTo></header>
  <main>
    <form {{on "submit" submit}}>
      <input id="search" name="q" aria-label="Search" />
      {{#if page.Extra}}<page.Extra />{{/if}}
      <table>
        <thead><tr><th><button
                id="sort"
                type="button"
                {{on "click" sort}}
              >Title</button></th><th>Edit</th><th>More</th></tr></thead>
        <tbody>{{#each page.rows as |row|}}<Row @row={{row}} />{{/each}}</tbody>
      </table>
      <button id="apply" type="submit">Apply</button>
    </form>
    {{outlet}}
  </main>
  <ModalDialogOutlet />
</template>;

class Router extends EmberRouter {
  location = 'none';
}
Router.map(function () {
  this.route('project', { path: '/project/:id' });
  this.route('about');
});

/** Visits the page before each test. `page.Extra` is rendered above the table. */
export function setupPage(hooks) {
  setupPopupTest(hooks, { setup: setupApplicationTest });
  hooks.beforeEach(async function () {
    const { owner } = this;
    for (const key of Object.keys(page)) delete page[key];
    page.rows = [1, 2, 3, 4, 5, 6];
    page.dialogs = owner.lookup('service:modal-dialog');
    log.length = 0;
    addStyles(STYLES);
    owner.register('router:main', Router);
    owner.register('template:application', Application);
    owner.register(
      'route:project',
      class extends Route {
        model = (params) => params;
      },
    );
    owner.register(
      'controller:project',
      class extends Controller {
        queryParams = ['sort'];
      },
    );
    await visit('/project/1');
  });
}
