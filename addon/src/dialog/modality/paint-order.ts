import { wormholedFrom } from '../../portal/origin.ts';
import { targetOf } from '../../dom/tethered.ts';
import { stack, type Layer } from '../stack.ts';
import { hold } from '../../dom/patch.ts';
import { floats, precedes } from '../../dom/tree.ts';
import { levelOf } from './appearance.ts';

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
  wormholedFrom(container).filter(
    (guest) =>
      !stack.some((layer) => layer.container === guest) &&
      (targetOf(guest) || floats(guest)),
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
  if (layers.length < 2 && !guests[0]?.length) return;

  const parts = layers
    .flatMap((layer, index) => [...partsOf(layer), ...guests[index]!])
    .map((part) => ({ part, level: levelOf(part) || 0 }));
  let floor = -Infinity;
  let below: Element | undefined;
  for (const { part, level } of parts) {
    if (below && precedes(part, below)) floor++;
    below = part;
    if (level < floor)
      raised.push(hold(part, { style: { 'z-index': `${floor} !important` } }));
    else if (!guests.some((list) => list.includes(part))) floor = level;
  }
}
