// What stays usable beside a modal, kept up to date as the page changes.
import { isCovered } from '../../dom/covered.ts';
import { native } from '../../dom/native.ts';
import { targetOf } from '../../dom/tethered.ts';
import { contains } from '../../dom/tree.ts';
import { controlledPopupsOf } from '../../layers/foreign/controlled.ts';
import { Matches } from '../../layers/foreign/matches.ts';
import { isMessage, LIVE, MARKED } from '../../layers/foreign/messages.ts';
import {
  PageWatcher,
  type PageChange,
} from '../../layers/foreign/page-watcher.ts';
import type { Layer } from '../../layers/layer.ts';
import { reachable, stack, topModal } from '../../layers/stack.ts';
import { isInside } from '../../layers/tree.ts';
import { wormholedFrom } from '../../portal/origin.ts';
import { Toasts } from './toasts.ts';
import { beneath } from './top-layer.ts';

// A list focuses its search field as it renders, before any observer is told.
const DROPDOWNS = '#ember-basic-dropdown-wormhole';
/** Besides live regions, what may be exempt. Whatever is tethered has an inline position. */
const MAY_BE_EXEMPT = [MARKED, DROPDOWNS, '[popover]', '[style*=position]'];

/** What the layers that can be reached have rendered or opened elsewhere. */
const belongings = (): Element[] =>
  reachable().flatMap(({ container }) => [
    ...wormholedFrom(container),
    ...controlledPopupsOf(container),
  ]);

export class Exemptions {
  readonly #modal: Layer;
  readonly #watcher: PageWatcher;
  readonly #toasts: Toasts;
  readonly #matches = new Matches(
    [...MAY_BE_EXEMPT, '[role]', '[aria-live]', 'output'],
    [...MAY_BE_EXEMPT, LIVE].join(),
  );
  readonly #searched = new WeakSet<Node>();

  /** `onChange` is called when the answer, or what has to be inert, may have changed. */
  constructor(modal: Layer, signal: AbortSignal, onChange: () => void) {
    this.#modal = modal;
    this.#watcher = new PageWatcher(signal, (change) => {
      if (this.#take(change) && topModal() === modal) onChange();
    });
    this.#toasts = new Toasts(modal, this.#watcher);
  }

  /** Returns whether a change matters. Most are deep in the inert page, or in the modal, and do not. */
  #take(change: PageChange): boolean {
    const { container, keptUsable = [] } = this.#modal;
    const { added, altered, parents } = change;
    const isExposed = (element: Element) =>
      !isCovered(element) && !contains(container, element);
    const updates = [this.#matches.update(change), this.#toasts.update(change)];
    return (
      updates.includes(true) ||
      altered.some((element) =>
        contains(element, container)
          ? beneath.get(this.#modal)?.includes(element)
          : !isCovered(element),
      ) ||
      parents.some(isExposed) ||
      keptUsable.some((element) => !native(element).isConnected) ||
      (added.some(isCovered) &&
        [...reachable().map((it) => it.container), ...belongings()].some(
          isCovered,
        ))
    );
  }

  /** The matches that are exempt, whenever they appeared. */
  #findDeclared(below: Element[]): Element[] {
    const { container } = this.#modal;
    for (const root of [document, container.getRootNode()]) {
      if (this.#searched.has(root)) continue;
      this.#searched.add(root);
      this.#matches.search(root as ParentNode);
      this.#watcher.watchRoot(root);
    }
    const above = reachable();
    return this.#matches.elements.filter((element) => {
      const box = native(element);
      if (box.matches(`${MARKED},${DROPDOWNS}`)) return true;
      if (targetOf(element) && above.some((it) => isInside(it, element)))
        return true;
      if (below.some((other) => contains(other, element))) return false;
      // A live region may be restyled into a toast.
      if (box.matches(LIVE)) this.#watcher.watchLook(element);
      // The browser shows a popover over everything.
      return (
        isMessage(element) || (!targetOf(element) && box.matches('[popover]'))
      );
    });
  }

  /** Call it for the top modal. The elements may nest, or be hidden. */
  find(): Element[] {
    const modal = this.#modal;
    const { container, foreignPopups } = modal;
    this.#watcher.flush();
    const below: Element[] = stack
      .slice(reachable().length)
      .map((layer) => layer.container);
    const { popups } = foreignPopups!;
    foreignPopups!.toasts = this.#toasts.elements.filter(
      (toast) => !popups.some((popup) => contains(popup, toast)),
    );
    const fullscreen = document.fullscreenElement;
    const usable = [
      ...belongings(),
      ...this.#findDeclared(below),
      ...popups,
      ...foreignPopups!.toasts,
      ...(fullscreen && !beneath.get(modal)?.includes(fullscreen)
        ? [fullscreen]
        : []),
    ].filter(
      (element) =>
        !contains(element, container) &&
        !contains(container, element) &&
        !below.includes(element),
    );

    for (const element of usable) this.#watcher.watchInFull(element);
    for (const box of beneath.get(modal) ?? []) this.#watcher.watchLook(box);
    return [...new Set(usable)];
  }
}
