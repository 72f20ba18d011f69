import { register } from '@ember/test-waiters';
import { inPhase } from '../phases.ts';
import {
  frameCount,
  isSettled,
  positionNow,
  type Job,
} from '../tether/scheduler.ts';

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

/** How long `settled()` waits on a page that keeps moving. It polls every 10 ms. */
const MAX_FRAMES = 6;
const MAX_POLLS = 200;

let wait: { firstFrame: number; polls: number } | undefined;

// `settled()` waits until the tethers have caught up with the page, which
// takes a frame or two. A background tab has no frames to wait for.
register({
  name: 'ember-aloft:position',
  waitUntil() {
    if (isSettled() || document.hidden) {
      wait = undefined;
      return true;
    }
    wait ??= { firstFrame: frameCount, polls: 0 };
    if (frameCount < wait.firstFrame + MAX_FRAMES && ++wait.polls < MAX_POLLS)
      return false;
    // `settled()` may call this several times in one check, so the wait is reset only after that.
    void Promise.resolve().then(() => (wait = undefined));
    return true;
  },
  debugInfo: () => [],
});
