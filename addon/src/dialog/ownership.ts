import { splitClasses } from '../input/values.ts';
import { logicalParent } from '../portal/origin.ts';
import { native } from '../dom/native.ts';
import { targetOf } from '../dom/tethered.ts';
import type { Layer } from './stack.ts';
import { contains, floats, pathOf } from '../dom/tree.ts';

export const EXPANDED = '[aria-expanded=true]';

/** The elements that a control says it owns or has opened. */
export function controlledBy(control: Element): HTMLElement[] {
  const ids = ['aria-owns', 'aria-controls'].map((name) =>
    native(control).getAttribute(name),
  );
  const scope = native(control).getRootNode() as Partial<Document>;
  return splitClasses(ids.join(' ')).flatMap(
    (id) => scope.getElementById?.(id) ?? document.getElementById(id) ?? [],
  );
}

/** Other libraries' popups, such as a select's list, opened from `scope`. */
export function popupsOf(scope: Element): HTMLElement[] {
  return [...scope.querySelectorAll(`[aria-owns],${EXPANDED}`)]
    .flatMap(controlledBy)
    .filter((popup) => !contains(popup, scope) && !contains(scope, popup))
    .map(
      // A list's search field is beside it, in the box that floats.
      (popup) =>
        pathOf(popup).find((box) => !contains(box, scope) && floats(box)) ??
        popup,
    );
}

/** Whether a node is in the dialog, or is wormholed or tethered from it. */
export function owns({ container }: Layer, node: Node): boolean {
  const popups: Node[] = popupsOf(container);
  const leads = new Set<Node | null | undefined>([node]);
  for (const lead of leads) {
    if (!lead) continue;
    if (lead === container || popups.includes(lead)) return true;
    leads.add(logicalParent(lead)).add(native(lead).parentNode);
    leads.add(targetOf(lead as HTMLElement) as Node | undefined);
  }
  return false;
}
