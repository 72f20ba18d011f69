// A browser cannot take over a server's copy of a portal's content: Glimmer
// looks for it in one fixed element, and deletes what it does not expect in any
// element that it has yet to reach. So the content is rendered afresh, off the
// page, and replaces the copy when the render is complete.
import { ownerOf } from '../app/owner.ts';

/** The comments that a server puts around its copy. */
export const COPY_START = 'aloft';
export const COPY_END = '/aloft';

const rehydrated = new WeakSet<object>();

const environmentOf = (component: object) =>
  ownerOf(component).lookup?.('-environment:main') as { _renderMode?: string };

/** `serialize` in a server's render for rehydration, `rehydrate` in the one that takes over. */
export function renderModeOf(component: object): string | undefined {
  const environment = environmentOf(component);
  if (!rehydrated.has(environment)) return environment?._renderMode;
}

/**
 * Removes the server's copies from `parent`. Glimmer does that in the elements
 * that it renders, but not in `body` or `head`.
 */
export function finishRehydration(
  component: object,
  parent?: Node | null,
): void {
  rehydrated.add(environmentOf(component));
  let depth = 0;
  for (const node of [...(parent?.childNodes ?? [])]) {
    const mark = node.nodeType === 8 && node.nodeValue;
    if (mark === COPY_START) depth++;
    if (depth) parent!.removeChild(node);
    if (mark === COPY_END) depth--;
  }
}
