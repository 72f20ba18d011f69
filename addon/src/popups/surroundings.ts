// A popup is rendered away from its trigger, and has to act as if it were not.
import type { Behaviour } from '../dialog/behaviour.ts';
import { levelOf } from '../dialog/modality/appearance.ts';
import { stack } from '../dialog/stack.ts';
import { native } from '../dom/native.ts';
import { patch } from '../dom/patch.ts';
import { contains, pathOf } from '../dom/tree.ts';
import { inPhase } from '../phases.ts';

/** Nothing outside these can be seen over them, or keep the focus. */
const ENCLOSURE = ':is(:modal,:fullscreen,:popover-open,[aria-modal=true])';

/** Where a popup goes: the app's element, unless its trigger is shut off from that. */
export function enclosureOf(
  trigger: Element | undefined,
  app: Element = document.body,
): Node {
  const enclosure = pathOf(trigger)
    .slice(1)
    .find(
      (box) =>
        native(box).matches(ENCLOSURE) &&
        // Our own modals make way for their popups.
        (native(box).matches(':not([aria-modal]),dialog') ||
          !stack.some(({ container }) => container === box)),
    );
  const place = enclosure && !contains(enclosure, app) ? enclosure : app;
  // Neither ids nor styles reach from one document or shadow root to another.
  const root = trigger?.isConnected ? trigger.getRootNode() : undefined;
  if (!root || root === place.getRootNode()) return place;
  // A slot that shows the trigger in another tree's dialog can show the popup too.
  const host =
    place === enclosure &&
    pathOf(place).find((box) => native(box).getRootNode() === root);
  return host || ((root as Partial<Document>).body ?? root);
}

const langOf = (element: HTMLElement) => native(element).lang;

/** Gives a popup its trigger's direction and language, and paints it above that. */
export const matchSurroundings =
  (findTrigger: () => Element | undefined): Behaviour =>
  ({ container }, signal) => {
    // The app's own attributes win.
    const { dir, lang } = container;

    const match = () => {
      const trigger = findTrigger();
      if (signal.aborted || !trigger?.isConnected) return;
      const path = pathOf(trigger);
      const attributes = {
        dir: dir ? undefined : getComputedStyle(trigger).direction,
        lang: lang ? undefined : path.map(langOf).find(Boolean),
      };
      patch(container, match, { attributes });

      // By then dialogs have been stacked.
      inPhase('focus', () => {
        const level = Math.max(...path.map((box) => levelOf(box) || 0));
        if (signal.aborted || !level || (levelOf(container) || 0) > level)
          return;
        patch(container, signal, { style: { 'z-index': `${level + 1}` } });
      });
    };
    const update = () => inPhase('move', match);
    update();
    return update;
  };
