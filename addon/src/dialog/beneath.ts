// What a layer has opened over.
import { native } from '../dom/native.ts';
import { targetOf } from '../dom/tethered.ts';
import { isShown, pathOf } from '../dom/tree.ts';
import { stack, type Layer } from './stack.ts';

/** The elements that a layer is in, or was opened from. */
export const surroundingsOf = ({ container, openers }: Layer): HTMLElement[] =>
  [container, targetOf(container) ?? openers[0]].flatMap(pathOf);

/** Whether it is over a dialog or popover that is not ours, and wants the same keys. */
export const isOverForeignLayer = (layer: Layer): boolean =>
  surroundingsOf(layer).some(
    (element) =>
      native(element).matches('dialog,[popover],[aria-modal=true]') &&
      isShown(element) &&
      !stack.some(({ container }) => container === element),
  );
