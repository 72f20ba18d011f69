// Other libraries' popups that say what has opened them, as a select's list does.
import { native } from '../../dom/native.ts';
import { contains, floats, pathOf } from '../../dom/tree.ts';
import { splitClasses } from '../../input/values.ts';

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

/** The popups that controls in `scope` have opened outside it. */
export function controlledPopupsOf(scope: Element): HTMLElement[] {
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
