import { focused } from '../dom/focus.ts';
import { native } from '../dom/native.ts';
import { contains } from '../dom/tree.ts';
import { latest } from './gesture.ts';
import { stack } from './stack.ts';

/** Where the caret was in an editor that opened a layer. */
export const carets = new WeakMap<Element, Range>();

/** The field or editor that has the focus, after any frame's own. */
function editing(page: Document): HTMLElement[] {
  const element = focused(page) ?? page.body;
  if (!native(element).matches(':read-write,iframe')) return [];
  const selection = page.getSelection();
  if (selection?.rangeCount && native(element).isContentEditable)
    carets.set(element, selection.getRangeAt(0).cloneRange());
  const inner = (element as HTMLIFrameElement).contentDocument;
  return [...(inner?.body ? editing(inner) : []), element];
}

/** What may be opening a layer right now, and then what was used before that. */
export function findOpeners(): HTMLElement[] {
  if (typeof document === 'undefined') return [];
  // Safari does not focus a button that is clicked, so focus alone is no guide.
  const [used, ...earlier] = latest.used.map((each) => each.deref());
  const outer = stack.find(({ container }) => contains(container, used));
  const openers = [
    // An editor keeps the focus while its toolbar is clicked.
    ...editing(document),
    used,
    // An opener in a menu, or in the step before this one, goes with it.
    outer?.openers[0],
    ...earlier,
    focused(),
  ];
  return [...new Set(openers)].filter((opener) => !!opener);
}
