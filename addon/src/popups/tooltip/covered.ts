import { CONTROL } from '../../dom/controls.ts';
import { native } from '../../dom/native.ts';
import { contains, pathOf } from '../../dom/tree.ts';
import { targets } from './page.ts';

const CLICKABLE = `:is(${CONTROL},label):not([tabindex="-1"]),[role^=menuitem]`;

/**
 * What a tooltip lies over at the pointer, if the user may be aiming for that:
 * a control, or another tooltip's target. The tooltip then has to give way.
 */
export function findCovered(
  popup: HTMLElement,
  ownTarget: Element,
  { clientX, clientY }: MouseEvent,
): Element | undefined {
  const beneath = (popup.getRootNode() as Document)
    .elementsFromPoint(clientX, clientY)
    .find((element) => !contains(popup, element));
  if (!beneath || contains(ownTarget, beneath)) return;
  const other = targets.matchAt(beneath)?.element;
  const isWanted =
    (other && !contains(other, ownTarget)) ||
    getComputedStyle(beneath).cursor === 'pointer' ||
    pathOf(beneath).some((box) => native(box).matches(CLICKABLE));
  return isWanted ? beneath : undefined;
}
