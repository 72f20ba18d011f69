import { wormholedFrom } from '../../portal/origin.ts';
import { targetOf } from '../../dom/tethered.ts';
import { popupsOf } from '../ownership.ts';
import { stack, type Layer } from '../stack.ts';
import { native } from '../../dom/native.ts';
import { hold } from '../../dom/patch.ts';
import { floats, pathOf, precedes } from '../../dom/tree.ts';
import { levelOf } from './appearance.ts';
import { dialogOf } from './page.ts';

const raised: (() => void)[] = [];

/** Inside something with a z-index, one's own makes no difference. */
function partsOf({ wrapper, overlay, container }: Layer): HTMLElement[] {
  const parts = [wrapper, overlay, container].filter(
    (part): part is HTMLElement => !!part?.isConnected && !isNaN(levelOf(part)),
  );
  return parts.filter(
    (part) => !parts.some((outer) => outer !== part && outer.contains(part)),
  );
}

/** What a dialog floats elsewhere, other than more dialogs. */
const guestsOf = ({ container }: Layer) =>
  [...wormholedFrom(container), ...popupsOf(container)].filter(
    (guest) =>
      !stack.some((layer) => layer.container === guest) &&
      (targetOf(guest) || floats(guest)),
  );

/** The least z-index that is over the other libraries' modals that it opened over. */
const floorOf = ({ page, options }: Layer): number =>
  Math.max(
    ...[...((options.modal && page?.shown) || [])]
      .map(dialogOf)
      .filter(
        (other) =>
          native(other).matches('[aria-modal=true]') &&
          !stack.some(({ container }) => container === other),
      )
      .flatMap(pathOf)
      .map((box) => levelOf(box) + 1 || -Infinity),
  );

/**
 * Makes dialogs paint in opening order, each under what it floats elsewhere. A
 * z-index is raised only as far as that needs, so that the app's own values
 * hold and its toasts stay on top.
 */
export function restack(): void {
  for (const undo of raised.splice(0)) undo();
  const layers = stack.filter(({ options }) => !options.inPlace).reverse();
  const guests = layers.map(guestsOf);
  // All is measured before anything is raised.
  const parts = layers.flatMap((layer, index) => {
    const least = floorOf(layer);
    return [...partsOf(layer), ...guests[index]!].map(
      (part) => [part, levelOf(part) || 0, least] as const,
    );
  });
  let floor = -Infinity;
  let below: Element | undefined;
  for (const [part, level, least] of parts) {
    if (below && precedes(part, below)) floor++;
    below = part;
    floor = Math.max(floor, least);
    if (level < floor)
      raised.push(hold(part, { style: { 'z-index': `${floor} !important` } }));
    else if (!guests.flat().includes(part)) floor = level;
  }
}
