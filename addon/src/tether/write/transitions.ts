import { native } from '../../dom/native.ts';

/** Jumps to the end of the element's CSS transitions on some properties. */
export function finishTransitions(
  element: Element,
  matches: (property: string) => unknown,
): void {
  for (const animation of native(element).getAnimations()) {
    const { transitionProperty } = animation as Partial<CSSTransition>;
    if (transitionProperty && matches(transitionProperty)) animation.finish();
  }
}
