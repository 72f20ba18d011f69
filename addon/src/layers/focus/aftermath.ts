// An app often acts on a dialog's answer by removing the row that the focus has
// just gone back to. This keeps an eye on that element for a moment, until the
// focus moves. It polls, because no event tells of a removal.
//
// The state is the module's, and not a closure's. A minifier may inline a
// function into its caller, and a timer's closure would then keep the layer alive.
import { isDestroying } from '@ember/destroyable';
import { next } from '@ember/runloop';
import { focusedInFrames, lostFocusOwner } from '../../dom/focus.ts';
import { reveal } from '../../dom/in-view.ts';
import { isUsable } from '../../dom/tabbable.ts';
import { focusExactly, focusNearest } from './nearest.ts';
import type { Place } from './place.ts';
import { focusQuietly } from './quiet-focus.ts';

/** How long an app may take to remove the element, as it waits for a server. */
const WATCH_MS = 5000;
const CHECK_MS = 50;

let watched:
  { place: Place; app: object; href: string; deadline: number } | undefined;
let timer: number | undefined;

function check(): void {
  clearTimeout(timer);
  if (!watched) return;
  const { place, app, href, deadline } = watched;
  const { element } = place;
  const current = focusedInFrames();
  if (current && current === element && Date.now() < deadline) {
    timer = setTimeout(check, CHECK_MS);
    return;
  }

  watched = undefined;
  const isLost =
    !current && lostFocusOwner() === element && !(element && isUsable(element));
  // On another page, nothing is near.
  if (!isLost || location.href !== href || isDestroying(app)) return;
  focusQuietly(() => focusExactly(place) || focusNearest(place));
  reveal(focusedInFrames());
}

/** Watches the place that a closing layer has focused, and no longer any earlier one. */
export function watchAftermath(place: Place, app: object = {}): void {
  const deadline = Date.now() + WATCH_MS;
  watched = { place, app, href: location.href, deadline };
  next(check);
}
