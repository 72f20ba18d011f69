import { focused } from '../../dom/focus.ts';
import { canFocus } from '../../dom/tabbable.ts';
import { latest } from '../gesture.ts';
import { topModal, type Layer } from '../stack.ts';

/** Brings focus back when its element goes, or the overlay is pressed. */
export function holdFocus(layer: Layer, signal: AbortSignal): void {
  const { container, overlay } = layer;
  const recover = () => {
    if (topModal() !== layer) return;
    const current = focused();
    const isLost = current
      ? current === overlay || current.matches(':disabled')
      : !canFocus(latest.focused?.deref());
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
}
