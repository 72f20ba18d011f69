// The browser moves the focus on Tab. This steps in only between the parts of
// the route: at a modal's ends, and around content that is rendered elsewhere.
import { focused, lastFocused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { onAbort } from '../../dom/signals.ts';
import { isTabKey } from '../../dom/tabbable.ts';
import { shared } from '../behaviour.ts';
import { isOverForeignDialog } from '../foreign/beneath.ts';
import { topModal } from '../stack.ts';
import { followFocus } from './follow-focus.ts';
import {
  closeOffDetours,
  guardPart,
  isGuard,
  moveOn,
  removeGuards,
  standBefore,
} from './tab-guards.ts';
import { detourLayers, TabRoute } from './tab-route.ts';
import { isSureStop, isTabStop, SWALLOWS_KEYS } from './tab-stops.ts';

const isRanked = (element: HTMLElement) => native(element).tabIndex > 0;

function findPossibleStop(elements: Iterable<HTMLElement>) {
  for (const element of elements)
    if (isTabStop(element) !== 'no') return element;
}

/**
 * Whether a press is certain to end on a control in the part that it starts in.
 * Then it needs no guards, which would make the browser lay out the page.
 */
function isShortStep(route: TabRoute, from: HTMLElement, back: boolean) {
  const part = route.partOf(from);
  const next = part && findPossibleStop(route.ahead(from, back));
  return (
    !!next &&
    !isRanked(from) &&
    isSureStop(next) &&
    route.partOf(next) === part &&
    next.getRootNode() === native(from).getRootNode()
  );
}

/** Lets the browser make its next move, and no further than the part that it starts in. */
function leaveToBrowser(route: TabRoute, from: HTMLElement, back: boolean) {
  const part = route.partOf(from);
  if (!part) return;
  guardPart(route, part, back);
  closeOffDetours(route, part);
}

/** Steps in if the next stop is not in the part that the browser is crossing. */
function steer(event: KeyboardEvent, page: Document, current?: HTMLElement) {
  const back = event.shiftKey;
  const route = new TabRoute(page, current);
  const part = route.partOf(current);
  const onward = () => (part ? route.ahead(current!, back) : []);
  const next = findPossibleStop(onward());

  // From the end of the page, the browser goes on to its own toolbar.
  const staysInPart = next
    ? route.partOf(next) === part
    : route.page && part === route.page;
  const mayStayInElement =
    part &&
    event.isTrusted &&
    !isGuard(current) &&
    isTabStop(current!) === 'maybe';
  if (route.page && !current) return;
  // The browser takes the focus from a positive `tabindex` past any guard.
  if (
    (staysInPart || mayStayInElement) &&
    (part === route.page || !isRanked(current!))
  ) {
    if (!event.isTrusted) return;
    return isShortStep(route, current!, back)
      ? closeOffDetours(route, part!)
      : leaveToBrowser(route, current!, back);
  }

  // The browser enters a part better than a script can, but makes no move for a script's key.
  const first = next ?? findPossibleStop(route.fromEnd(back));
  if (first && event.isTrusted && !isRanked(first)) {
    leaveToBrowser(route, first, back);
    if (standBefore(first, back)) return;
  }
  if (moveOn(route, onward(), back)) event.preventDefault();
}

export const manageTab = shared('tab', (view, signal) => {
  const page = view.document;
  const isManaged = () => !signal.aborted && (topModal() ?? detourLayers()[0]);
  const isTab = (event: KeyboardEvent) =>
    isTabKey(event) && !event.ctrlKey && !event.metaKey && isManaged();

  const guardAround = (current: HTMLElement, back: boolean) => {
    const route = new TabRoute(page, current);
    const part = route.partOf(current);
    if (part) guardPart(route, part, back);
  };

  /** Clears up after a press. Where the next one will go unseen, the guards have to stand. */
  const finish = () => {
    const current = focused(page);
    if (isGuard(current) && isManaged()) return;
    removeGuards();
    if (current && native(current).matches(SWALLOWS_KEYS) && isManaged())
      guardAround(current, false);
  };
  let seen: WeakRef<Element> | undefined;
  followFocus(signal, () => {
    const current = focused(page);
    if (!current || current === seen?.deref()) return;
    seen = new WeakRef(current);
    finish();
  });

  // A handler may stop the key before it bubbles back, so the guards go up first.
  const onCapture = (event: KeyboardEvent) => {
    if (!isTab(event) || !event.isTrusted) return;
    const current = focused(page);
    if (!isGuard(current)) removeGuards();
    const back = event.shiftKey;
    if (current && !isShortStep(new TabRoute(page, current), current, back))
      guardAround(current, back);
    setTimeout(finish);
  };

  const onBubble = (event: KeyboardEvent) => {
    if (!isTab(event)) return;
    const modal = topModal();
    if (event.currentTarget !== view) {
      if (!modal || !isOverForeignDialog(modal)) return;
      // Its focus trap, on `document`, would send the key to inert elements.
      event.stopPropagation();
    }
    if (isGuard(focused(page))) return;
    removeGuards();
    if (event.defaultPrevented) return;
    // After `blur()`, the browser goes on from where the focus was.
    const last = event.isTrusted ? lastFocused() : undefined;
    const current = focused(page) ?? (last?.isConnected ? last : undefined);
    steer(event, page, current === modal?.container ? undefined : current);
  };

  view.addEventListener('keydown', onCapture, { capture: true, signal });
  page.documentElement.addEventListener('keydown', onBubble, { signal });
  view.addEventListener('keydown', onBubble, { signal });
  onAbort(signal, removeGuards);
});
