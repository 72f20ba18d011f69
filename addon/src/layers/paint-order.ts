import { stack } from './stack.ts';
import { override } from './styles.ts';
import { precedes } from './tree.ts';

let raised: (() => void)[] = [];

const levelOf = (element: Element) =>
  parseInt(getComputedStyle(element).zIndex);

/**
 * Makes dialogs paint in opening order. A z-index is raised only as far as that
 * needs, so that the app's own values hold and its toasts stay on top.
 */
export function restack(): void {
  for (const undo of raised) undo();
  raised = [];
  const floating = stack.filter(({ options }) => !options.inPlace).reverse();
  if (floating.length < 2) return;

  const parts = floating.flatMap(({ wrapper, overlay, container }) =>
    [wrapper, overlay, container].filter(
      (part, index, all) =>
        part.isConnected &&
        !isNaN(levelOf(part)) &&
        // Inside something with a z-index, one's own makes no difference.
        !all
          .slice(0, index)
          .some((outer) => outer.contains(part) && !isNaN(levelOf(outer))),
    ),
  );
  let floor = -Infinity;
  for (const [index, [part, level]] of parts
    .map((part) => [part, levelOf(part)] as const)
    .entries()) {
    if (index && precedes(part, parts[index - 1]!)) floor++;
    if (level < floor) raised.push(override(part, { 'z-index': `${floor}` }));
    else floor = level;
  }
}
