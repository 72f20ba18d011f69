import { concat } from '@ember/helper';
import { on } from '@ember/modifier';

const itemsOf = (menu) => [
  ...menu.querySelectorAll(':scope > [role^=menuitem]:enabled'),
];

function onToggle({ target, newState }) {
  if (newState === 'open') itemsOf(target)[0].focus();
}

function onKey(event) {
  const { key, target, currentTarget: menu } = event;
  if (!key.startsWith('Arrow')) return;
  event.preventDefault();
  event.stopPropagation();
  if (key === 'ArrowRight') return target.popoverTargetElement?.showPopover();
  if (key === 'ArrowLeft') {
    menu.previousElementSibling.focus();
    return menu.hidePopover();
  }
  const items = itemsOf(menu);
  const step = key === 'ArrowDown' ? 1 : -1;
  items.at((items.indexOf(target) + step) % items.length).focus();
}

function hide({ target, currentTarget: menu }) {
  if (!target.matches('[data-keep-open]')) menu.hidePopover();
}

/** HTML has no menu, so this is the least that ARIA's pattern asks for, on a native popover. */
export const NativeMenu = <template>
  {{! template-lint-disable no-invalid-interactive }}
  <button
    type="button"
    id={{concat @id "button"}}
    role={{@role}}
    popovertarget={{concat @id "menu"}}
    aria-haspopup="menu"
  >{{if @label @label "Actions"}}</button>
  <div
    id={{concat @id "menu"}}
    role="menu"
    aria-labelledby={{concat @id "button"}}
    popover
    {{on "toggle" onToggle}}
    {{on "keydown" onKey}}
    {{on "click" hide capture=true}}
  >{{yield}}</div>
</template>;
