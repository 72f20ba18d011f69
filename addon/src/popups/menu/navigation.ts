import { next } from '@ember/runloop';
import { givingBack } from '../../dialog/focus/given-back.ts';
import { owns } from '../../dialog/ownership.ts';
import { stack, type Layer } from '../../dialog/stack.ts';
import { focused } from '../../dom/focus.ts';
import { canFocus, isTabKey } from '../../dom/tabbable.ts';
import { contains, pathOf, targetOfEvent } from '../../dom/tree.ts';
import { inPhase } from '../../phases.ts';
import { trackPointer } from '../pointer.ts';
import { clickOnKey, DISABLED } from '../trigger.ts';
import { ITEM, keepsOpen } from './item.ts';
import { Typeahead } from './typeahead.ts';

/** Which item a menu opens on. */
export type Start = 'first' | 'last' | 'none';

const QUIETLY = { preventScroll: true };

const isUsable = (item: HTMLElement) =>
  !item.matches(DISABLED) && canFocus(item);

const itemAt = (event: Event) =>
  pathOf(targetOfEvent(event)).find((each) => each.matches(ITEM));

/** The keys and the pointer in an open menu. The highlight is the focus. */
export class Navigation {
  readonly #layer: Layer;
  readonly #menu: HTMLElement;
  readonly #typeahead = new Typeahead();
  /** The highlighted item, and its place in case it goes. */
  #current?: [item: HTMLElement, index: number];
  /** What the pointer highlighted. It takes away no highlight but its own. */
  #pointed?: HTMLElement;
  #isClosing = false;

  constructor(layer: Layer, signal: AbortSignal, start: Start) {
    const menu = layer.container;
    this.#layer = layer;
    this.#menu = menu;

    const hasMoved = trackPointer();
    const onMove = (event: PointerEvent) => {
      if (hasMoved(event) && event.pointerType !== 'touch') this.#point(event);
    };
    menu.ownerDocument.addEventListener('pointermove', onMove, { signal });
    // A right click elsewhere takes the focus, and never becomes a `click`.
    const onPress = (event: PointerEvent) => {
      if (event.button && !owns(layer, targetOfEvent(event)))
        layer.options.onClose?.();
    };
    addEventListener('pointerdown', onPress, { capture: true, signal });
    menu.addEventListener('keydown', this.#onKey, { signal });
    menu.addEventListener('click', this.#onClick, { capture: true, signal });
    menu.addEventListener('focusin', this.#onFocus, { signal });

    let isWaiting = start !== 'none';
    const observer = new MutationObserver(() => {
      // Items may still be loading when it opens.
      if (isWaiting && focused() === menu) isWaiting = !this.start(start);
      else this.#recover();
    });
    signal.addEventListener('abort', () => observer.disconnect());

    inPhase('focus', () => {
      if (signal.aborted) return;
      isWaiting = !this.start(start) && isWaiting;
      observer.observe(menu, {
        subtree: true,
        childList: true,
        attributeFilter: ['disabled', 'aria-disabled', 'hidden', 'class'],
      });
    });
  }

  get #items(): HTMLElement[] {
    return [...this.#menu.querySelectorAll<HTMLElement>(ITEM)].filter(isUsable);
  }

  /** Returns whether an item took the focus. */
  start(start: Start): boolean {
    const item =
      start === 'none' ? undefined : this.#items.at(start === 'last' ? -1 : 0);
    this.#highlight(item);
    return !!item;
  }

  #highlight(item?: HTMLElement): void {
    (item ?? this.#menu).focus(QUIETLY);
    if (this.#menu.scrollHeight > this.#menu.clientHeight)
      item?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }

  readonly #onFocus = (event: Event): void => {
    const item = itemAt(event);
    this.#current = item && [item, this.#items.indexOf(item)];
  };

  /** Keeps the keys working when the highlighted item is moved, removed or disabled. */
  #recover(): void {
    if (!this.#current) return;
    const [item, index] = this.#current;
    const now = focused();
    if (now && now !== item && !contains(now, this.#menu)) return;
    if (now === item && isUsable(item)) return;
    const items = this.#items;
    this.#highlight(
      items.includes(item) ? item : (items[index] ?? items.at(-1)),
    );
  }

  #point(event: Event): void {
    const item = contains(this.#menu, targetOfEvent(event)) && itemAt(event);
    const now = focused();
    // A field in the menu keeps the focus, and so does a dialog above it.
    const isBusy =
      now?.matches('input,textarea') ||
      stack.some(
        ({ container, order }) =>
          order > this.#layer.order && contains(container, now),
      );
    if (isBusy) return;
    if (item && isUsable(item)) this.#pointed = item;
    else if (now === this.#pointed) this.#pointed = this.#menu;
    else return;
    this.#pointed.focus(QUIETLY);
  }

  readonly #onClick = (event: MouseEvent): void => {
    const item = itemAt(event);
    if (item?.matches(DISABLED) || (this.#isClosing && event.detail > 1)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (item && !keepsOpen.get(item) && !this.#isClosing) {
      this.#isClosing = true;
      // The item's handlers and its default action need it in the page.
      next(() => {
        this.#isClosing = false;
        this.#layer.options.onClose?.();
      });
    }
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (event.defaultPrevented || event.isComposing) return;
    if (isTabKey(event)) return this.#leave();

    const items = this.#items;
    const target = targetOfEvent(event);
    const index = items.indexOf(itemAt(event)!);
    const moves: Record<string, number> = {
      ArrowDown: (index + 1) % items.length,
      ArrowUp: Math.max(index, 0) - 1,
      Home: 0,
      PageUp: 0,
      End: -1,
      PageDown: -1,
    };
    const isField = index < 0 && target !== this.#menu;
    // AltGr, which types letters, arrives as Ctrl and Alt together.
    const isShortcut = metaKey || (ctrlKey && !altKey);
    if (isShortcut || (isField && !/^Arrow/.test(key))) return;

    if (key in moves) {
      this.#typeahead.reset();
      this.#highlight(items.at(moves[key]!));
    } else if (
      [...key].length === 1 &&
      (key !== ' ' || this.#typeahead.isTyping)
    ) {
      const found = this.#typeahead.find(key, items, index);
      if (found) this.#highlight(found);
    } else if (index >= 0) return clickOnKey(items[index]!, event);
    else if (key !== ' ') return;
    event.preventDefault();
  };

  /** With the focus on the trigger, the browser moves on from there. */
  #leave(): void {
    const { openers, options } = this.#layer;
    givingBack(() => openers.find(canFocus)?.focus(QUIETLY));
    options.onClose?.();
  }
}
