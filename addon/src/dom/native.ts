// A form's fields hide its members: with `<input name="style">`, `form.style`
// is the input. These reach the real member of any node that may be a form.

/** Reads a property of a node. */
export function read<Owner extends Node, Key extends keyof Owner>(
  node: Owner,
  key: Key,
): Owner[Key] {
  const prototype = Object.getPrototypeOf(node) as object;
  // A server's nodes keep their values on themselves.
  return key in prototype
    ? (Reflect.get(prototype, key, node) as Owner[Key])
    : node[key];
}

/** The node, for reading members and calling methods. Do not compare or pass it. */
export const native = <Owner extends object>(node: Owner): Owner =>
  (node as Record<symbol, unknown>)[Symbol.toStringTag] === 'HTMLFormElement'
    ? new Proxy(node, {
        get(_, key): unknown {
          const member: unknown = read(node as Node, key as keyof Node);
          return typeof member === 'function' ? member.bind(node) : member;
        },
      })
    : node;
