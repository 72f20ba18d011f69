import { read } from '../dom/native.ts';

/** For each parent, who needs it to forward. */
const users = new WeakMap<Node, Set<object>>();

/**
 * Glimmer remembers the parent of each `{{#if}}` and `{{#each}}`, and updates
 * the block with that parent's `insertBefore` and `removeChild`. Both throw
 * once the nodes have moved. This makes the old parent pass those calls on to
 * wherever the nodes are now, and returns the function that stops it.
 */
export function forwardCalls(parent: Node, user: object): () => void {
  const native = Object.getPrototypeOf(parent) as Node;
  const current = users.get(parent) ?? new Set();
  users.set(parent, current.add(user));

  const parentOf = (node: Node | null) =>
    (node && read(node, 'parentNode')) ?? parent;
  const methods = {
    insertBefore: (node: Node, before: Node | null) =>
      native.insertBefore.call(parentOf(before), node, before),
    removeChild: (node: Node) => native.removeChild.call(parentOf(node), node),
  };
  Object.assign(parent, methods);

  return () => {
    current.delete(user);
    if (!current.size)
      for (const name in methods) Reflect.deleteProperty(parent, name);
  };
}
