import { on } from '@ember/modifier';

const itemsOf = (menu) => [
  ...menu.querySelectorAll('[role^=menuitem]:enabled'),
];

function onToggle({ target, newState }) {
  if (newState === 'open') itemsOf(target)[0].focus();
}

function onKey(event) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const items = itemsOf(event.currentTarget);
  items.at((items.indexOf(event.target) + step) % items.length).focus();
}

const hide = (event) => event.currentTarget.hidePopover();

/** HTML has no menu, so this is the least that ARIA's pattern asks for, on a native popover. */
export const NativeMenu = <template>
  {{! template-lint-disable no-invalid-interactive }}
  <button
    type="button"
    id="actions"
    popovertarget="menu"
    aria-haspopup="menu"
  >Actions</button>
  <div
    id="menu"
    role="menu"
    aria-labelledby="actions"
    popover
    {{on "toggle" onToggle}}
    {{on "keydown" onKey}}
    {{on "click" hide capture=true}}
  >{{yield}}</div>
</template>;
