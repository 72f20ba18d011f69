import { Menu, Popover, Tooltip } from 'ember-aloft';
import { findMenu, findPopover, findTooltip } from 'ember-aloft/test-support';
import { hover, realClick } from '../helpers/real-input';

/** Each has a `#trigger`, and passes on attributes and placement options. */
export const KINDS = {
  Tooltip: {
    side: 'top',
    find: findTooltip,
    async open(trigger = '#trigger') {
      await hover([2, 2]);
      await hover(trigger);
    },
    Popup: <template>
      <button id="trigger" type="button">Trigger<Tooltip
          @delay={{0}}
          @placement={{@placement}}
          @gap={{@gap}}
          ...attributes
        >A few words about it</Tooltip></button>
    </template>,
  },
  Popover: {
    side: 'bottom',
    find: findPopover,
    open: (trigger = '#trigger') => realClick(trigger),
    Popup: <template>
      <Popover @placement={{@placement}} @gap={{@gap}} as |p|>
        <button id="trigger" type="button" {{p.trigger}}>Trigger</button>
        <p.Content ...attributes>
          <button id="inside" type="button">A few words about it</button>
        </p.Content>
      </Popover>
    </template>,
  },
  Menu: {
    side: 'bottom',
    find: findMenu,
    open: (trigger = '#trigger') => realClick(trigger),
    Popup: <template>
      <Menu @placement={{@placement}} @gap={{@gap}} as |m|>
        <button id="trigger" type="button" {{m.trigger}}>Trigger</button>
        <m.Content ...attributes>
          <button id="inside" type="button" {{m.item}}>A few words about it</button>
        </m.Content>
      </Menu>
    </template>,
  },
};
