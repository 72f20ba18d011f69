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
export const native = <Owner extends Node>(node: Owner): Owner =>
  node instanceof HTMLFormElement
    ? new Proxy(node, {
        get(_, key) {
          const value: unknown = read(node, key as keyof Owner);
          return typeof value === 'function' ? value.bind(node) : value;
        },
      })
    : node;
