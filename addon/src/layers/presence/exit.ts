import { native } from '../../dom/native.ts';
import { targetOf } from '../../dom/tethered.ts';
import { inPhase } from '../../phases.ts';
import { ended, setFade, timeLeft, waiter } from './animations.ts';
import { copyOf, type Copying, type ScrollOffsets } from './copy.ts';
import { freezeStyles } from './frozen-styles.ts';

/** Where an element stood: its parent, and the nodes that came after it. */
export interface Place {
  parent: ParentNode | null;
  following: Node[];
}

export function placeOf(element: Element): Place {
  const following = [];
  for (let node = element.nextSibling; node; node = native(node).nextSibling)
    following.push(node);
  return { parent: element.parentNode, following };
}

/** The copies now playing an exit. */
export const leaving = new Set<HTMLElement>();

const withIds = (copy: Element) =>
  [copy, ...copy.querySelectorAll('[id]')].map(native);

/** Ids stay on a copy, for the app's CSS, until a live dialog may need them. */
export function releaseIds(): void {
  for (const copy of leaving)
    for (const element of withIds(copy)) element.removeAttribute('id');
}

const animationsIn = (copy: Element) => copy.getAnimations({ subtree: true });

function skipAnimations(copy: Element): void {
  for (const each of animationsIn(copy))
    if (isFinite(timeLeft(each))) each.finish();
}

async function play(
  copy: HTMLElement,
  parts: HTMLElement[],
  opacities: string[],
): Promise<void> {
  const token = waiter.beginAsync();
  leaving.add(copy);
  try {
    for (const part of parts) part.dataset['state'] = 'closing';
    const fading = setFade(parts, (part) => !part.getAnimations().length);
    // One that was still fading in must not flash to full strength first.
    for (const part of fading)
      part.style.opacity = opacities[parts.indexOf(part)]!;
    const exit = animationsIn(copy).filter((each) => timeLeft(each) > 0);
    if (exit.some((each) => isFinite(timeLeft(each)))) await ended(exit);
  } finally {
    copy.remove();
    leaving.delete(copy);
    waiter.endAsync(token);
  }
}

/**
 * Returns what puts a copy where its source is now. A tether's anchor goes
 * with the tether, and the window narrows as the scroll lock is lifted.
 */
function pin(copy: HTMLElement, source: Element): () => void {
  const centreOf = (element: Element) => {
    const { x, y, width, height } = native(element).getBoundingClientRect();
    return [x + width / 2, y + height / 2, width] as const;
  };
  const [x, y] = centreOf(source);
  const usedWidth = getComputedStyle(source).width;
  const { offsetWidth } = native(source as HTMLElement);
  const { style } = native(copy);
  if (style.getPropertyValue('position-anchor')) {
    style.removeProperty('position-anchor');
    style.inset = '0 auto auto 0';
  }
  return () => {
    const css = getComputedStyle(copy);
    if (css.width !== usedWidth) style.width = usedWidth;
    // Browsers differ on whether a width counts the scrollbar.
    const lost = offsetWidth - native(copy).offsetWidth;
    if (Math.abs(lost) > 1) style.width = `calc(${usedWidth} + ${lost}px)`;
    // `offsetWidth` is rounded, so the scale is a guess that a second go refines.
    for (let go = 0; go < 2; go++) {
      const [nowX, nowY, width] = centreOf(copy);
      const scale = width / native(copy).offsetWidth || 1;
      const [up, right] = [(nowY - y) / scale, (x - nowX) / scale];
      if (!up && !right) return;
      style.margin = [
        parseFloat(css.marginTop) - up,
        parseFloat(css.marginRight) - right,
        parseFloat(css.marginBottom) + up,
        parseFloat(css.marginLeft) + right,
      ]
        .map((margin) => `${margin}px`)
        .join(' ');
    }
  };
}

/**
 * Copies an element that is about to be removed, and plays the exit on the
 * copy. `parts` are the elements that carry `data-state`, the container last.
 */
export function playExit(
  root: HTMLElement,
  parts: HTMLElement[],
  { parent, following }: Place,
  scrolled: ScrollOffsets,
): void {
  const copying: Copying = {
    scrolled,
    copies: new Map(),
    replaced: new Set(),
    steps: [],
  };
  const { copies, steps } = copying;
  const copy = copyOf(root, copying) as HTMLElement;
  freezeStyles(copies, copying.replaced);
  const opacities = parts.map((part) => getComputedStyle(part).opacity);
  const copiedParts = parts.map((part) => copies.get(part)!);
  for (const part of [copy, ...copiedParts]) part.inert = true;
  for (const part of copiedParts) part.dataset['state'] = 'open';
  for (const [source, each] of root.isConnected ? copies : [])
    if (source === parts.at(-1) || targetOf(source))
      steps.push(pin(each, source));

  inPhase('cover', () => {
    const home = parent && native(parent);
    if (!home?.isConnected) return;
    const scope = home.getRootNode() as Document;
    for (const element of withIds(copy))
      if (scope.getElementById(element.id)) element.removeAttribute('id');
    home.insertBefore(
      copy,
      following.find((node) => native(node).parentNode === parent) ?? null,
    );
    // To the browser the copy is new, so it would enter all over again.
    skipAnimations(copy);
    for (const step of steps) step();
    // The steps may have started transitions.
    skipAnimations(copy);
    void play(copy, copiedParts, opacities);
  });
}
