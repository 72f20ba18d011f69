// Each fixture is there twice: with ember-aloft, and with the browser's own elements.
import { on } from '@ember/modifier';
import { trackedObject } from '@ember/reactive/collections';
import { Menu } from 'ember-aloft';
import { NativeMenu } from './native-menu.gjs';

const state = trackedObject({ isWatched: false });

const toggleWatch = () => (state.isWatched = !state.isWatched);

export const menu = {
  aloft: <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>Actions</button>
      <m.Content>
        <button type="button" {{m.item}}>Archive</button>
        <button type="button" disabled {{m.item}}>Forward</button>
        <button
          type="button"
          role="menuitemcheckbox"
          aria-checked="true"
          {{m.item}}
        >Pin</button>
        <button type="button" aria-disabled="true" {{m.item}}>Delete</button>
      </m.Content>
    </Menu>
  </template>,
  native: <template>
    <NativeMenu>
      <button type="button" role="menuitem">Archive</button>
      <button type="button" role="menuitem" disabled>Forward</button>
      <button
        type="button"
        role="menuitemcheckbox"
        aria-checked="true"
      >Pin</button>
      <button type="button" role="menuitem" aria-disabled="true">Delete</button>
    </NativeMenu>
  </template>,
};

export const choices = {
  aloft: <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>Actions</button>
      <m.Content>
        <button
          type="button"
          {{m.item checked=state.isWatched keepOpen=true}}
          {{on "click" toggleWatch}}
        >Watch</button>
        <button type="button" {{m.item checked=true radio=true}}>Newest</button>
        <button
          type="button"
          {{m.item checked=false radio=true}}
        >Oldest</button>
      </m.Content>
    </Menu>
  </template>,
  native: <template>
    <NativeMenu>
      <button
        type="button"
        role="menuitemcheckbox"
        aria-checked={{if state.isWatched "true" "false"}}
        data-keep-open
        {{on "click" toggleWatch}}
      >Watch</button>
      <button
        type="button"
        role="menuitemradio"
        aria-checked="true"
      >Newest</button>
      <button
        type="button"
        role="menuitemradio"
        aria-checked="false"
      >Oldest</button>
    </NativeMenu>
  </template>,
};

export const submenu = {
  aloft: <template>
    <Menu as |m|>
      <button type="button" {{m.trigger}}>Actions</button>
      <m.Content>
        <button type="button" {{m.item}}>Archive</button>
        <m.Sub as |s|>
          <button type="button" {{s.trigger}}>Move to</button>
          <s.Content>
            <button type="button" {{s.item}}>Billing</button>
            <button type="button" {{s.item}}>Support</button>
          </s.Content>
        </m.Sub>
      </m.Content>
    </Menu>
  </template>,
  native: <template>
    <NativeMenu>
      <button type="button" role="menuitem">Archive</button>
      <NativeMenu @id="move" @label="Move to" @role="menuitem">
        <button type="button" role="menuitem">Billing</button>
        <button type="button" role="menuitem">Support</button>
      </NativeMenu>
    </NativeMenu>
  </template>,
};

function showMenu(event) {
  event.preventDefault();
  document.querySelector('[role=menu]').showPopover();
}

export const contextMenu = {
  aloft: <template>
    <Menu as |m|>
      <a href="#report" {{m.contextTrigger}}>Report</a>
      <m.Content>
        <button type="button" {{m.item}}>Archive</button>
      </m.Content>
    </Menu>
  </template>,
  native: <template>
    <a href="#report" {{on "contextmenu" showMenu}}>Report</a>
    <NativeMenu><button
        type="button"
        role="menuitem"
      >Archive</button></NativeMenu>
  </template>,
};
