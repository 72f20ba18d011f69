import { focused } from '../../dom/focus.ts';
import { pathOf } from '../../dom/tree.ts';

/**
 * A frame keeps its events to itself. So now, and whenever focus moves, this
 * calls `listener` with the page's window and with that of each frame that
 * holds the focus. A frame from another origin is out of reach.
 */
export function followFocus(
  signal: AbortSignal,
  listener: (view: Window) => void,
): void {
  function visit(page?: Document | null): void {
    const view = page?.defaultView;
    if (!view || signal.aborted) return;
    listener(view);
    view.addEventListener('blur', onBlur, { signal });
    // Focus that moves within a shadow root is heard only there.
    for (const { shadowRoot } of pathOf(focused(page)))
      shadowRoot?.addEventListener('focusin', check, { capture: true, signal });
    visit((focused(page) as HTMLIFrameElement | undefined)?.contentDocument);
  }
  const check = () => visit(document);
  function onBlur(): void {
    check();
    // Firefox updates `activeElement` only after this event.
    setTimeout(check);
  }

  // A frame that loads gets a new window.
  for (const type of ['focusin', 'load'])
    document.addEventListener(type, check, { capture: true, signal });
  check();
}
