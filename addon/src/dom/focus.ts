// Where the focus is, and where it last was.
import { native } from './native.ts';
import { pageWide } from './page-wide.ts';
import { contains, pathOf, targetOfEvent } from './tree.ts';

const last = pageWide<{
  element?: WeakRef<HTMLElement>;
  /** Whether the user or a script took the focus off it, as a click on plain text does. */
  wasBlurred?: boolean;
}>('last-focus', () => ({}));

/** The focused element of one document, also inside shadow roots. `body` does not count. */
export function focused(page = document): HTMLElement | undefined {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement)
    element = element.shadowRoot.activeElement;
  return element && element !== page.body
    ? (element as HTMLElement)
    : undefined;
}

/** As `focused`, but it also looks into frames of the same origin. */
export function focusedInFrames(page = document): HTMLElement | undefined {
  const element = focused(page);
  const inner = (element && (native(element) as HTMLIFrameElement))
    ?.contentDocument;
  return (inner && focusedInFrames(inner)) || element;
}

/** The element that had the focus last. It may have left the page since. */
export const lastFocused = (): HTMLElement | undefined => last.element?.deref();

/** The element that had the focus until it was removed, moved, hidden or disabled. */
export const lostFocusOwner = (): HTMLElement | undefined =>
  last.wasBlurred ? undefined : lastFocused();

function note(element?: HTMLElement): void {
  if (!element) return;
  last.element = new WeakRef(element);
  last.wasBlurred = false;
  // Focus that moves within a shadow root is heard only there.
  for (const box of pathOf(element)) {
    const { shadowRoot } = native(box);
    if (shadowRoot) listenTo(shadowRoot);
  }
}

const onFocusIn = (event: Event) => note(targetOfEvent(event));

function onFocusOut(event: Event): void {
  const target = targetOfEvent(event);
  const check = () => {
    const { isConnected, ownerDocument } = native(target);
    if (lastFocused() === target && isConnected && !focused(ownerDocument))
      last.wasBlurred = true;
  };
  // Chromium also sends this event as it removes or moves the element. Two
  // microtasks later, mutation observers have had their chance to refocus it.
  queueMicrotask(() => queueMicrotask(check));
}

/** The page gets no focus event when one of its frames takes the focus. */
function onWindowBlur(): void {
  const noteFrame = () => {
    const frame = focused() as HTMLIFrameElement | undefined;
    // A frame that is tracked itself has said which element it is.
    const isKnown = frame?.contentDocument?.contains(lastFocused() ?? null);
    if (frame?.localName === 'iframe' && !isKnown) note(frame);
  };
  noteFrame();
  // Firefox updates `activeElement` only after this event.
  setTimeout(noteFrame);
}

function listenTo(root: Node): void {
  root.addEventListener('focusin', onFocusIn, true);
  root.addEventListener('focusout', onFocusOut, true);
}

/** Starts remembering the focus in a document. A server's has no events. */
export function trackFocus(page: Document): void {
  if (!page.defaultView) return;
  listenTo(page);
  page.defaultView.addEventListener('blur', onWindowBlur);
}

/**
 * If the focus is within these nodes, notes it and the caret, and returns a
 * function that restores them. The nodes may just have been taken off the page.
 */
export function rememberFocus(nodes: Node[]): (() => void) | undefined {
  const page = native(nodes[0]!).ownerDocument!;
  const lost = lostFocusOwner();
  const element = focused(page) ?? (lost?.isConnected ? undefined : lost);
  if (!element || !nodes.some((node) => contains(node, element))) return;

  // A field keeps its own caret. In editable content it is the page's
  // selection, which collapses on any move, even by `moveBefore`.
  const selection =
    element.isContentEditable && element.isConnected
      ? page.getSelection()
      : null;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {};

  return () => {
    const { ownerDocument } = native(element);
    if (focused(ownerDocument) !== element)
      native(element).focus({ preventScroll: true });
    if (anchorNode && focusNode)
      ownerDocument
        .getSelection()
        ?.setBaseAndExtent(anchorNode, anchorOffset!, focusNode, focusOffset!);
  };
}
