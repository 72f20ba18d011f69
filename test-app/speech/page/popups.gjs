// Each fixture is there twice: with ember-aloft, and with the browser's own elements.
import { Menu, Popover, Tooltip } from 'ember-aloft';
import { NativeMenu } from './native-menu.gjs';

const HINT = 'Kept for thirty days';

const NativeHint = <template>
  <span id="hint" role="tooltip" hidden>{{HINT}}</span>
</template>;

export const tooltip = {
  aloft: <template>
    <button type="button">Archive<Tooltip @text={{HINT}} /></button>
  </template>,
  native: <template>
    <button type="button" aria-describedby="hint">Archive</button>
    <NativeHint />
  </template>,
};

export const disabledTooltip = {
  aloft: <template>
    <button type="button" disabled>Archive<Tooltip @text={{HINT}} /></button>
  </template>,
  native: <template>
    <button type="button" disabled aria-describedby="hint">Archive</button>
    <NativeHint />
  </template>,
};

// Firefox goes wrong only with the tooltip beside the field, and a button next.
export const fieldTooltip = {
  aloft: <template>
    <label>Nickname <input /><Tooltip @text={{HINT}} /></label>
    <button type="button">Save</button>
  </template>,
  native: <template>
    <label>Nickname <input aria-describedby="hint" /></label>
    <NativeHint />
    <button type="button">Save</button>
  </template>,
};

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

const Sharing = <template>
  <h2 id="title">Invite people</h2>
  {{! template-lint-disable no-autofocus-attribute }}
  <label>Email <input autofocus /></label>
</template>;

export const popover = {
  aloft: <template>
    <Popover as |popover|>
      <button type="button" {{popover.trigger}}>Share</button>
      <popover.Content><Sharing /></popover.Content>
    </Popover>
  </template>,
  native: <template>
    <button type="button" popovertarget="sharing">Share</button>
    <div id="sharing" role="dialog" aria-labelledby="title" popover><Sharing
      /></div>
  </template>,
};
