// Each fixture is there twice: with ember-aloft, and with the browser's own elements.
import { on } from '@ember/modifier';
import { Popover, Tooltip } from 'ember-aloft';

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

const showCard = ({ target }) =>
  document.getElementById('card').showPopover({ source: target });

const Card = <template>
  <h2 id="title">Profile</h2>
  <button type="button" id="follow">Follow</button>
</template>;

export const hoverCard = {
  aloft: <template>
    <Popover @openOn="hover" as |card|>
      <a href="#ada" {{card.trigger}}>Ada</a>
      <card.Content><Card /></card.Content>
    </Popover>
  </template>,
  native: <template>
    <a href="#ada" {{on "focus" showCard once=true}}>Ada</a>
    <div id="card" role="dialog" aria-labelledby="title" popover><Card /></div>
  </template>,
};
