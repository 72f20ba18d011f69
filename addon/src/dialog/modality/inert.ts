// Makes the page inert around what stays usable, at a pace that screen readers can follow.
import { next } from '@ember/runloop';
import { covered, isCovered } from '../../dom/covered.ts';
import { native } from '../../dom/native.ts';
import { pageWide } from '../../dom/page-wide.ts';
import { patch, unpatch } from '../../dom/patch.ts';
import { abort } from '../../dom/signals.ts';
import { childrenOf, pathOf } from '../../dom/tree.ts';
import type { Layer } from '../../layers/layer.ts';
import { reachable } from '../../layers/stack.ts';
import { blockInput } from './block-input.ts';
import { blockersOf } from './top-layer.ts';

// A native modal escapes the `inert` of its ancestors, but not its own.
const SKIPPED = 'head,script,style,link,dialog:is(:modal,:not([open]))';

/** The elements that have our `inert` at this moment. */
export const madeInert = pageWide('inert', () => new Set<Element>());

/** `opening` is set from the opening of a modal until the next task. */
const state = pageWide<{ opening?: AbortController }>('opening', () => ({}));

const wasInert = (element: Element): boolean =>
  pathOf(element).some((box) => madeInert.has(box));

/** The outermost elements that hold nothing usable. */
function findCovered(modal: Layer): Element[] {
  if (!modal.container.isConnected) return [];
  const kept = new Set([
    ...(modal.keptUsable ?? []),
    ...reachable().flatMap(({ wrapper, container }) => [wrapper, container]),
  ]);
  const open = new Set<Element>([...kept].flatMap(pathOf));
  const cover = (element: Element): Element[] => {
    if (kept.has(element) || native(element).matches(SKIPPED)) return [];
    return open.has(element) ? childrenOf(element).flatMap(cover) : [element];
  };
  // Safari leaves what is lower in the top layer usable.
  return [...cover(document.documentElement), ...blockersOf(modal)];
}

function setInert(wanted: Set<Element>): void {
  for (const element of madeInert)
    if (!wanted.has(element)) {
      madeInert.delete(element);
      unpatch(element, madeInert);
    }
  for (const element of wanted) {
    madeInert.add(element);
    patch(element, madeInert, { attributes: { inert: '' } });
  }
}

/** Brings `inert` in line with what is covered. */
function catchUp(): void {
  if (!state.opening) setInert(covered);
}

/**
 * Call it as a modal opens. If what had the focus goes inert in the task that
 * moves the focus, a screen reader never announces the modal. So `inert` waits
 * for the next task, and until then listeners keep input from the page.
 */
export function delayInert(): void {
  abort(state.opening);
  const opening = (state.opening = new AbortController());
  const finish = () => {
    abort(opening);
    if (state.opening === opening) state.opening = undefined;
    catchUp();
  };
  blockInput(isCovered, opening.signal, finish);
  next(finish);
}

/** Covers all but `modal` and its `keptUsable`. With no modal, gives the page back. */
export function coverPage(modal: Layer | undefined): void {
  const wanted = modal ? findCovered(modal) : [];
  covered.clear();
  for (const element of wanted) covered.add(element);
  // Firefox announces an alert only if the alert is the very element that joins
  // the accessibility tree. So its ancestors are let go first, and it a task later.
  const alerts = (modal?.keptUsable ?? []).filter(
    (element) => native(element).matches('[role=alert]') && wasInert(element),
  );
  if (alerts.length) next(catchUp);
  setInert(
    new Set([...(state.opening ? wanted.filter(wasInert) : wanted), ...alerts]),
  );
}
