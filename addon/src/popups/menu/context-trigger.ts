import { DISABLED, isTextField } from '../../dom/controls.ts';
import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { targetOfEvent } from '../../dom/tree.ts';
import { Place } from '../../layers/focus/place.ts';
import { layerAt } from '../../layers/tree.ts';
import { consume } from '../press.ts';
import { isTouch, onLongPress } from '../touch.ts';
import type { Trigger, TriggerType } from '../trigger.ts';

interface Point {
  contextElement: Element;
  getBoundingClientRect(): DOMRect;
}

export interface ContextRequest {
  /** Where the pointer was. A key opens the menu at the focused element instead. */
  point?: Point;
  /** Where the focus was before the press, which may have moved it. */
  focus?: Place;
}

/** The presses that a context trigger has taken. They go on to the triggers around it. */
const taken = new WeakSet<Event>();

/** A point that scrolls with the element that it is on. */
function pointOn(element: Element, { clientX, clientY }: MouseEvent): Point {
  const reference = new WeakRef(element);
  const cornerOf = (box?: Element) =>
    box ? native(box).getBoundingClientRect() : new DOMRect();
  const start = cornerOf(element);
  return {
    get contextElement() {
      return reference.deref() ?? document.body;
    },
    getBoundingClientRect() {
      const now = cornerOf(reference.deref());
      return new DOMRect(clientX + now.x - start.x, clientY + now.y - start.y);
    },
  };
}

/** Where the focus is, or if that is in a menu, where it was before the menu. */
function findFocus(page: Document): Place | undefined {
  const current = focused(page);
  const menus = layerAt(current)?.lineage.filter(({ kind }) => kind === 'menu');
  if (menus?.length) return menus.at(-1)!.openers[0];
  return current && new Place(current).withCaret();
}

const isMenuKey = (event: KeyboardEvent) =>
  event.key === 'ContextMenu' ||
  (event.key === 'F10' && event.shiftKey && !event.ctrlKey && !event.altKey);

/** A trigger that opens a menu on a right click, a long press, Shift+F10 or the Menu key. */
export const contextTrigger = (
  open: (trigger: Trigger, request: ContextRequest, event: Event) => void,
): TriggerType => ({
  kind: 'context',
  start(trigger, signal) {
    const { element } = trigger;
    const page = element.ownerDocument;
    let beforePress: { focus?: Place } | undefined;

    /** A field keeps the browser's own menu, which has Paste. */
    function take(event: Event): boolean {
      const isOurs =
        !taken.has(event) &&
        !event.defaultPrevented &&
        !element.matches(DISABLED) &&
        !isTextField(targetOfEvent(event));
      taken.add(event);
      return isOurs;
    }

    function openAtPointer(event: MouseEvent): void {
      const { focus } = beforePress ?? { focus: findFocus(page) };
      beforePress = undefined;
      if (!signal.aborted)
        open(trigger, { point: pointOn(element, event), focus }, event);
    }

    const onPress = (event: PointerEvent) => {
      if (!take(event)) return;
      const mayOpen = event.button === 2 || event.ctrlKey || isTouch(event);
      beforePress = mayOpen ? { focus: findFocus(page) } : undefined;
      // iOS does not turn a long press into `contextmenu`.
      if (isTouch(event)) onLongPress(event, () => openAtPointer(event));
    };
    const onContextMenu = (event: MouseEvent) => {
      if (!take(event)) return;
      event.preventDefault();
      if (trigger.stopsPropagation) event.stopPropagation();
      openAtPointer(event);
    };
    const onKey = (event: KeyboardEvent) => {
      if (!isMenuKey(event) || !take(event)) return;
      consume(event);
      open(trigger, { focus: findFocus(page) }, event);
    };

    element.addEventListener('pointerdown', onPress, { signal });
    element.addEventListener('contextmenu', onContextMenu, { signal });
    element.addEventListener('keydown', onKey, { signal });
    // Without this, iOS shows its own menu for a link or a picture.
    const hasCallout = CSS.supports('-webkit-touch-callout', 'none');
    return hasCallout ? { style: { '-webkit-touch-callout': 'none' } } : {};
  },
});
