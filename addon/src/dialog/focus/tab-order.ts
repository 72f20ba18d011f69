// The browser alone knows the stops in a date field, a frame or a closed shadow
// root, so it makes every move that it can. This steps in between the parts of
// the route: at a modal's ends, and around content that is rendered elsewhere.
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { isTabbable, isTabKey } from '../../dom/tabbable.ts';
import { shared } from '../behaviour.ts';
import { isOverForeignLayer } from '../beneath.ts';
import { followFocus } from '../follow-focus.ts';
import { topModal } from '../stack.ts';
import { addGuards, fence, hop, settle } from './guards.ts';
import { ahead, findRoute, moveOn, popovers } from './route.ts';

const HAS_INNER_STOPS =
  'audio,video,input:is([type*=date],[type=time],[type=month],[type=week])';

/** Whether it may hold stops that a script cannot see, as a closed shadow root does. */
function isOpaque(element: HTMLElement): boolean {
  const box = native(element);
  return (
    !box.shadowRoot &&
    (box.localName.includes('-') ||
      box.matches(`div:empty,${HAS_INNER_STOPS}`)) &&
    box.offsetHeight > 0
  );
}

/** Steps in if the next stop is not the one that the browser would go to. */
function steer(event: KeyboardEvent, current?: HTMLElement): void {
  const back = event.shiftKey;
  const route = findRoute(current);
  const { order, parts } = route;
  const next = ahead(route, current, back).find(
    (each) => isTabbable(each) || isOpaque(each),
  );
  const [part, nextPart] = [parts.get(current), parts.get(next)];
  const [from, to] = [order.indexOf(current!), order.indexOf(next!)];
  const wraps = !next || (back ? to >= from : to <= from);
  // A positive `tabindex` comes before its part, and the browser takes it past any guard.
  const isRanked = from < order.indexOf(part!);

  const isLeftToBrowser =
    part === document.body
      ? wraps || nextPart === part
      : part
        ? !isRanked && ((!wraps && nextPart === part) || isOpaque(current!))
        : !topModal();
  if (isLeftToBrowser) return void fence(route, part);

  // Not so on the way out of a popover, into the middle of another part.
  const start = order.indexOf(nextPart!);
  const entersAtEdge =
    nextPart &&
    to >= start &&
    !(back ? order.slice(to + 1) : order.slice(start, to)).some(
      (each) => parts.get(each) === nextPart && isTabbable(each),
    );
  // The browser makes no move for a script's key.
  if (event.isTrusted && entersAtEdge && hop(route, nextPart, back)) return;
  if (moveOn(route, current, back)) event.preventDefault();
}

export const manageTab = shared((signal) => {
  const isManaged = () => !signal.aborted && (topModal() ?? popovers()[0]);
  const isTab = (event: KeyboardEvent) =>
    isTabKey(event) && !event.ctrlKey && !event.metaKey && isManaged();

  let last: HTMLElement | undefined;
  const finish = () => {
    settle();
    // Keys pressed in a frame are not seen here, so its guards have to stay.
    if (last?.localName === 'iframe' && isManaged())
      addGuards(findRoute(last).parts.get(last));
  };
  followFocus(signal, () => {
    const current = focused();
    if (!current || current === last) return;
    last = current;
    finish();
  });

  // On the way down too, in case the event is stopped before it comes back.
  addEventListener(
    'keydown',
    (event) => {
      if (!isTab(event)) return;
      const route = findRoute(focused());
      fence(route, route.parts.get(focused()));
      setTimeout(finish);
    },
    { capture: true, signal },
  );
  const onBubble = (event: KeyboardEvent) => {
    if (!isTab(event)) return;
    const modal = topModal();
    if (event.currentTarget !== window) {
      if (!modal || !isOverForeignLayer(modal)) return;
      // Its focus trap, on `document`, would send the key to inert elements.
      event.stopPropagation();
    }
    settle();
    if (event.defaultPrevented) return;
    // After `blur()`, the browser goes on from where the focus was.
    const current = focused() ?? (event.isTrusted ? last : undefined);
    steer(event, current === modal?.container ? undefined : current);
  };
  document.documentElement.addEventListener('keydown', onBubble, { signal });
  addEventListener('keydown', onBubble, { signal });
  signal.addEventListener('abort', settle);
});
