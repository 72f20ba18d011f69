/**
 * State that there is one of for the whole page. Two apps on a page each bring
 * a copy of the addon, and the copies have to agree on which dialog is on top
 * and on who has made what inert. So the first copy to ask creates the value,
 * and the others get that one.
 *
 * The copies may be of different releases. If the shape of any shared value
 * changes, raise the number in the key, so that they keep apart.
 */
export function pageWide<Value>(name: string, create: () => Value): Value {
  const values = globalThis as unknown as Record<symbol, Value | undefined>;
  return (values[Symbol.for(`ember-aloft.1.${name}`)] ??= create());
}
