import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { modifier } from 'ember-modifier';

/** A menu's focus, keys and dismissal. It knows nothing of position. */
const behave = modifier((menu, [onClose]) => {
  const opener = document.activeElement;
  const items = [...menu.children];
  const listeners = new AbortController();
  const { signal } = listeners;

  function onKey(event) {
    const index = items.indexOf(event.target);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 };
    if (event.key in next) items.at(next[event.key] % items.length).focus();
    else if (event.key === 'Escape' || event.key === 'Tab') onClose();
    else return;
    // A dialog around the menu leaves a handled Escape alone.
    event.preventDefault();
  }

  function onPress({ target }) {
    if (!target.closest('[role="menu"], [aria-expanded="true"]')) onClose();
  }

  menu.addEventListener('keydown', onKey, { signal });
  document.addEventListener('pointerdown', onPress, { signal });
  items[0].focus({ preventScroll: true });

  return () => {
    listeners.abort();
    if (document.activeElement === document.body) {
      opener.focus({ preventScroll: true });
    }
  };
});

<template>
  <div role="menu" class="menu" {{behave @onClose}} ...attributes>
    {{#each @items as |item|}}
      <button type="button" role="menuitem" {{on "click" (fn @onChoose item)}}>
        {{item}}
      </button>
    {{/each}}
  </div>
</template>
