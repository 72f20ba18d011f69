// A browser cannot take over a server's copy of a portal's content: Glimmer
// looks for it in one fixed element, and deletes what it does not expect in any
// element that it has yet to reach. So the content is rendered afresh, off the
// page, and replaces the copy when the render is complete.
import { hostOf, ownerOf } from '../app/owner.ts';

export const COPY_START = 'aloft';
export const COPY_END = '/aloft';

const rehydrated = new WeakSet<object>();

/** Whether this render is a server's for rehydration, or the one that takes over. */
export function renderModeOf(component: object): string | undefined {
  const app = hostOf(ownerOf(component));
  const environment = app.lookup?.('-environment:main') as
    { _renderMode?: string } | undefined;
  return rehydrated.has(app) ? undefined : environment?._renderMode;
}

/** Glimmer clears copies from the elements that it renders, but not from `body` or `head`. */
export function finishRehydration(component: object, parent: Node): void {
  rehydrated.add(hostOf(ownerOf(component)));
  let depth = 0;
  for (const node of [...parent.childNodes]) {
    const mark = node.nodeType === 8 && node.nodeValue;
    if (mark === COPY_START) depth++;
    if (depth) parent.removeChild(node);
    if (mark === COPY_END) depth--;
  }
}
