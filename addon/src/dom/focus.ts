import { native } from './native.ts';
import { contains, targetOfEvent } from './tree.ts';

/** The element that had the focus last, until it loses it while in the page. */
let lastFocused: HTMLElement | undefined;

function onFocusChange(event: Event): void {
  const target = targetOfEvent(event);
  if (event.type === 'focusin') lastFocused = target;
  // A removal may also send `focusout`, while the element is still connected.
  else
    queueMicrotask(() => {
      if (
        lastFocused === target &&
        native(target).isConnected &&
        !native(target).matches(':focus')
      )
        lastFocused = undefined;
    });
}

/** Lets focus be restored to content whose old destination was removed first. */
export function trackFocus(page: Document): void {
  for (const type of ['focusin', 'focusout'])
    page.addEventListener?.(type, onFocusChange, true);
}

/** The focused element, also inside shadow roots. `body` does not count. */
export function focused(page = document): HTMLElement | undefined {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement)
    element = element.shadowRoot.activeElement;
  return element && element !== page.body
    ? (element as HTMLElement)
    : undefined;
}

/**
 * If the focus is within these nodes, notes it and the caret, and returns a
 * function that restores them.
 */
export function rememberFocus(nodes: Node[]): (() => void) | undefined {
  const page = native(nodes[0]!).ownerDocument!;
  const element =
    focused(page) ?? (lastFocused?.isConnected ? undefined : lastFocused);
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
