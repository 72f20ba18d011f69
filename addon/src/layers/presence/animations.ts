import { buildWaiter } from '@ember/test-waiters';
import { patch } from '../../dom/patch.ts';

export const waiter = buildWaiter('ember-aloft:animation');

/** Time for an animation that starts late to report its own end. */
const GRACE_MS = 100;
const MOST_EXTENSIONS = 10;

/** Milliseconds left to run, which is infinite for some. */
export function timeLeft(animation: Animation): number {
  const end = Number(animation.effect?.getComputedTiming().endTime);
  return end - Number(animation.currentTime);
}

/**
 * Resolves when the animations that can end have ended or been cancelled. The
 * timer covers those that are paused, and tabs that draw no frames.
 */
export function ended(animations: Animation[]): Promise<void> {
  const finite = animations.filter((each) => isFinite(timeLeft(each)));
  return new Promise((resolve) => {
    let extensions = 0;
    const giveUp = () => {
      // On a busy page, the first frame of an animation may come very late.
      const isLate =
        !document.hidden &&
        finite.some(({ playState }) => playState === 'running');
      if (isLate && extensions++ < MOST_EXTENSIONS)
        timer = setTimeout(giveUp, GRACE_MS);
      else resolve();
    };
    let timer = setTimeout(
      giveUp,
      Math.max(0, ...finite.map(timeLeft)) + GRACE_MS,
    );
    void Promise.allSettled(finite.map((each) => each.finished)).then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/**
 * The stylesheet's fade would keep an app's transition from starting. This
 * turns it off, and then on again for the parts that turn out to need it,
 * which it returns.
 */
export function setFade(
  parts: HTMLElement[],
  needsFade: (part: HTMLElement) => boolean,
): HTMLElement[] {
  const set = (value: string) => (part: HTMLElement) =>
    patch(part, setFade, { style: { '--emd-fade': value } });
  parts.forEach(set('none'));
  const fading = parts.filter(needsFade);
  fading.forEach(set('initial'));
  return fading;
}
