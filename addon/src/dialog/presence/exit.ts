import { inPhase } from '../../phases.ts';
import { ended, setFade, timeLeft, waiter } from './animations.ts';
import { copyOf, type ScrollOffsets } from './copy.ts';

/** Where an element stood: its parent, and the nodes that came after it. */
export interface Place {
  parent: ParentNode | null;
  following: Node[];
}

export function placeOf(element: Element): Place {
  const following = [];
  for (let node = element.nextSibling; node; node = node.nextSibling)
    following.push(node);
  return { parent: element.parentNode, following };
}

/** The copies now playing an exit. */
export const leaving = new Set<HTMLElement>();

const withIds = (copy: Element) => [copy, ...copy.querySelectorAll('[id]')];

/** Ids stay on a copy, for the app's CSS, until a live dialog may need them. */
export function releaseIds(): void {
  for (const copy of leaving)
    for (const element of withIds(copy)) element.removeAttribute('id');
}

async function play(
  copy: HTMLElement,
  parts: HTMLElement[],
  opacities: string[],
): Promise<void> {
  const animations = () => copy.getAnimations({ subtree: true });
  const token = waiter.beginAsync();
  leaving.add(copy);
  try {
    // To the browser the copy is new, so its content would enter all over again.
    for (const each of animations())
      if (isFinite(timeLeft(each))) each.finish();
    for (const part of parts) part.dataset['state'] = 'closing';
    const fading = setFade(parts, (part) => !part.getAnimations().length);
    // One that was still fading in must not flash to full strength first.
    for (const part of fading)
      part.style.opacity = opacities[parts.indexOf(part)]!;
    const exit = animations().filter((each) => timeLeft(each) > 0);
    if (exit.some((each) => isFinite(timeLeft(each)))) await ended(exit);
  } finally {
    copy.remove();
    leaving.delete(copy);
    waiter.endAsync(token);
  }
}

/**
 * Copies a dialog that is about to be removed, and plays the exit on the copy.
 * `parts` are the elements that carry `data-state`.
 */
export function playExit(
  root: HTMLElement,
  parts: HTMLElement[],
  { parent, following }: Place,
  scrolled: ScrollOffsets,
): void {
  const steps: (() => void)[] = [];
  const copy = copyOf(root, scrolled, steps) as HTMLElement;
  const stateful = (tree: HTMLElement) => [
    tree,
    ...tree.querySelectorAll<HTMLElement>('[data-state]'),
  ];
  const originals = stateful(root);
  const opacities = parts.map((part) => getComputedStyle(part).opacity);
  const copiedParts = stateful(copy).filter((_, index) =>
    parts.includes(originals[index]!),
  );
  for (const part of [copy, ...copiedParts])
    part.toggleAttribute('inert', true);
  for (const part of copiedParts) part.setAttribute('data-state', 'open');

  inPhase('move', () => {
    if (!parent?.isConnected) return;
    const scope = parent.getRootNode() as Document;
    for (const element of withIds(copy))
      if (scope.getElementById(element.id)) element.removeAttribute('id');
    parent.insertBefore(
      copy,
      following.find((node) => node.parentNode === parent) ?? null,
    );
    for (const step of steps) step();
    void play(copy, copiedParts, opacities);
  });
}
