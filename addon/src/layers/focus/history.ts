// The controls that the user has used. This listens from the start, because a
// dialog has to know what was pressed to open it.
import { isControl, isRegion } from '../../dom/controls.ts';
import { contains, pathOf, targetOfEvent } from '../../dom/tree.ts';
import { forwardedClicks, PRESSES } from '../gesture.ts';
import { Place } from './place.ts';

const LENGTH = 20;

let history: Place[] = [];

/** The controls that were pressed, typed in or focused, the last one first. */
export const recentlyUsed = (): Place[] => history;

function noteUse(event: Event): void {
  if (forwardedClicks.has(event)) return;
  const path = pathOf(targetOfEvent(event));
  const used =
    path.find((each) => isControl(each) && !isRegion(each)) ?? path[0];
  const last = history[0]?.element;
  // A press on plain text gives the focus to a region around it, and the text stays what was used.
  if (!used || (event.type === 'focusin' && contains(used, last))) return;
  history = [new Place(used), ...history.slice(used === last ? 1 : 0, LENGTH)];
}

/** A frame keeps its events to itself, so one that holds a layer is tracked too. */
export function trackUse(view: Window): void {
  for (const type of [...PRESSES, 'click', 'focusin'])
    view.addEventListener(type, noteUse, { capture: true, passive: true });
}

if (typeof document !== 'undefined') trackUse(window);
