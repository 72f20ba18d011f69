// Dialogs and popovers that are not ours, and that one of our layers has opened over.
import { native } from '../../dom/native.ts';
import { isShown, pathOf } from '../../dom/tree.ts';
import type { Layer } from '../layer.ts';
import { layersByContainer } from '../tree.ts';

/** The elements that a layer is in, or was opened from. */
export const elementsBeneath = ({
  container,
  trigger,
  openers,
}: Layer): HTMLElement[] =>
  [container, trigger ?? openers[0]?.element].flatMap(pathOf);

/** Whether it is over a dialog or popover that is not ours, and wants the same keys. */
export const isOverForeignDialog = (layer: Layer): boolean =>
  elementsBeneath(layer).some(
    (element) =>
      native(element).matches('dialog,[popover],[aria-modal=true]') &&
      isShown(element) &&
      !layersByContainer.has(element),
  );
