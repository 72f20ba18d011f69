import { inPhase } from '../../phases.ts';
import type { Behaviour } from '../behaviour.ts';
import { topModal, type Opening } from '../stack.ts';
import { isolate } from './inert.ts';
import { Page } from './page.ts';
import { restack } from './paint-order.ts';
import { lockScroll } from './scroll-lock.ts';

/** Call it once the render is in the page, before any modifier adds a picker. */
export function notePage(opening: Opening): void {
  if (typeof document !== 'undefined')
    opening.inBody ??= [...document.body.childNodes];
}

/** Brings the page in line with the stack. */
function sync(): void {
  const modal = topModal();
  lockScroll(!!modal);
  isolate(modal);
  restack();
}

/** Keeps the page locked and inert under the top modal, and dialogs in order. */
export const coverPage: Behaviour = (layer, signal) => {
  let home: Node | null | undefined;
  const survey = () => {
    const { modal, onClose } = layer.options;
    const parent = layer.wrapper?.parentNode ?? null;
    if (signal.aborted || home === parent || !(modal || onClose)) return;
    home = parent;
    layer.page = new Page(layer.container, layer.inBody ?? []);
  };
  const update = () => {
    inPhase('position', survey);
    inPhase('cover', sync);
  };

  signal.addEventListener('abort', () => {
    // At once, so that the app's own `afterRender` can focus the page.
    isolate(topModal());
    inPhase('cover', sync);
  });
  update();
  return update;
};
