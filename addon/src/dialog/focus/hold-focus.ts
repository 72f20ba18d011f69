import { focused } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { isShown } from '../../dom/tree.ts';
import type { Behaviour } from '../behaviour.ts';
import { followFocus } from '../follow-focus.ts';
import { topModal } from '../stack.ts';

/** Brings focus back to a modal when its element goes, or the overlay is pressed. */
export const holdFocus: Behaviour = (layer, signal) => {
  const { container, overlay } = layer;
  let last: HTMLElement | undefined;
  followFocus(signal, () => (last = focused() ?? last));

  const recover = () => {
    const current = focused() ?? last;
    if (topModal() !== layer || !current || current === container) return;
    const isLost =
      current === overlay ||
      native(current).matches(':disabled') ||
      // Asking for styles on every change would be slow.
      (!focused() && !isShown(current));
    if (isLost) container.focus({ preventScroll: true });
  };

  const observer = new MutationObserver(recover);
  for (const root of [document, container])
    observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'hidden'],
    });
  overlay?.addEventListener('focus', recover, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
};
