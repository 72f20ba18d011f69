import { register } from '@ember/test-waiters';
import { inPhase } from '../phases.ts';
import { positionNow, type Job } from '../tether/scheduler.ts';

/** Applies one modifier's arguments, and returns what there is to position. */
type Update = () => Job | undefined;

const updates = new Set<Update>();

function flush(): void {
  const batch = [...updates];
  updates.clear();
  positionNow(batch.flatMap((update) => update() ?? []));
}

/**
 * Waits until the whole render is in the DOM, so that a selector can match a later
 * element, and then positions all that it changed in one pass, before the paint.
 */
export function afterRender(update: Update): void {
  updates.add(update);
  inPhase('position', flush);
}

// `settled()` runs the pass that would otherwise come with the next frame. Waiting for
// that frame would never end on a page that keeps moving, or in a background tab.
let writes = 0;
register({
  name: 'ember-aloft:position',
  waitUntil() {
    // A write may have called back into the app, so look again, but not for ever.
    writes = positionNow() && writes < 3 ? writes + 1 : 0;
    return !writes;
  },
  debugInfo: () => [],
});
