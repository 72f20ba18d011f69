// Each fixture is there twice: with ember-aloft, and with the browser's own elements.
import { on } from '@ember/modifier';
import { getOwner } from '@ember/owner';
import { trackedObject } from '@ember/reactive/collections';
import Component from '@glimmer/component';
import { Menu, Modal, ModalOutlet } from 'ember-aloft';
import { NativeMenu } from './native-menu.gjs';

const state = trackedObject({});

const open = () => (state.isOpen = true);
const close = () => (state.isOpen = false);
const showModal = () => document.querySelector('dialog').showModal();
const save = () => (state.message = 'Changes saved');

const AloftModal = <template>
  {{#if state.isOpen}}
    <Modal
      @onClose={{close}}
      @translucentOverlay={{true}}
      ...attributes
    >{{yield}}</Modal>
  {{/if}}
</template>;

const NativeModal = <template>
  <dialog aria-labelledby="title" ...attributes>{{yield}}</dialog>
</template>;

/** A button that opens `Content` in a modal, with `Behind` in the page. */
const modalWith = (Content, Behind = <template></template>) => ({
  aloft: <template>
    <button type="button" {{on "click" open}}>Open</button>
    <AloftModal><Content /></AloftModal>
    <Behind />
  </template>,
  native: <template>
    <button type="button" {{on "click" showModal}}>Open</button>
    <NativeModal><Content /></NativeModal>
    <Behind />
  </template>,
});

const Form = <template>
  <h2 id="title">Edit profile</h2>
  <label>Nickname <input /></label>
  <button type="button">Save</button>
</template>;

const Save = <template>
  <h2 id="title">Edit profile</h2>
  <button type="button" {{on "click" save}}>Save</button>
</template>;

const Question = <template>
  <h2 id="title">Delete the file?</h2>
  <p id="warning">It cannot be brought back.</p>
  <button type="button">Keep</button>
</template>;

export const fieldFirst = modalWith(Form);

export const buttonFirst = modalWith(Save);

export const longModal = modalWith(
  <template>
    <h2 id="title">Terms of use</h2>
    <p class="long">Read these with care.</p>
    <button type="button">Accept</button>
  </template>,
);

export const outputBehind = modalWith(
  Save,
  <template>
    <output>{{state.message}}</output>
  </template>,
);

export const statusBehind = modalWith(
  Save,
  <template>
    <p role="status">{{state.message}}</p>
  </template>,
);

export const alertBehind = modalWith(
  Save,
  <template>
    {{#if state.message}}<p role="alert">{{state.message}}</p>{{/if}}
  </template>,
);

export const alertDialog = {
  aloft: <template>
    <button type="button" {{on "click" open}}>Open</button>
    <AloftModal role="alertdialog"><Question /></AloftModal>
  </template>,
  native: <template>
    <button type="button" {{on "click" showModal}}>Open</button>
    <NativeModal role="alertdialog" aria-describedby="warning"><Question
      /></NativeModal>
  </template>,
};

export const modalFromMenu = {
  aloft: <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>Actions</button>
      <m.Content>
        <button type="button" {{m.item}} {{on "click" open}}>Change</button>
      </m.Content>
    </Menu>
    <AloftModal><Form /></AloftModal>
  </template>,
  native: <template>
    <NativeMenu>
      <button
        type="button"
        role="menuitem"
        {{on "click" showModal}}
      >Change</button>
    </NativeMenu>
    <NativeModal><Form /></NativeModal>
  </template>,
};

export const confirmation = {
  aloft: class extends Component {
    ask = () =>
      getOwner(this).lookup('service:modal-dialog').confirm({
        title: 'Delete the file?',
        message: 'It cannot be brought back.',
        cancelLabel: 'Keep',
        destructive: true,
      });

    <template>
      <button type="button" {{on "click" this.ask}}>Open</button>
      <ModalOutlet />
    </template>
  },
  native: alertDialog.native,
};
