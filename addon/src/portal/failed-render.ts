// When the app's block throws, Glimmer stops in the middle of it, but still runs
// our hooks. This tidies up first, so that no second error hides the app's own.
import { DEV } from 'esm-env';
import { read } from '../dom/native.ts';
import type { Content } from './content.ts';

/** The contents that this render has started, from the outermost in. */
const started: Content[] = [];

export const noteRenderStart = (content: Content): void =>
  void started.push(content);

function lastDescendantOf(node: Node): Node {
  const last = read(node, 'lastChild');
  return last ? lastDescendantOf(last) : node;
}

/**
 * Ends each content, from `first` on, whose block did not get as far as its
 * tail. An earlier one may belong to another render that is still going on.
 */
export function finishFailedRenders(first: Content): void {
  if (!started.includes(first)) return;
  const failed = started
    .splice(started.indexOf(first))
    .filter(({ head, tail }) => head.parentNode && !tail.parentNode);
  const innermost = failed.at(-1);
  if (!innermost) return;

  // A development build of Ember closes each open `{{in-element}}` with a
  // comment, but puts that where it had got to, not where the portal is written.
  // It would then throw on teardown, when it cannot find the end of the block.
  if (DEV)
    for (const { placeholder } of failed) {
      const comment = lastDescendantOf(innermost.home);
      if (comment.nodeType === 8 && comment !== innermost.head)
        placeholder.parentNode?.insertBefore(comment, placeholder.nextSibling);
    }

  // Whatever did render is last in `home`.
  for (const { home, tail } of failed.reverse()) home.insertBefore(tail, null);
}
