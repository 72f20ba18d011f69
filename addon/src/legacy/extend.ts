import { defineProperty } from '@ember/object';
import { DEV } from 'esm-env';
import { CLASSIC_HOOKS } from './classic.ts';

type Members = Record<string, unknown>;
// A class expression can only extend a constructor that takes `any`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Extendable = new (...args: any[]) => object;

const CLASSIC = ['init', 'actions', 'layout', ...CLASSIC_HOOKS];

function refuse(name: string, what: string): never {
  const advice =
    DEV &&
    ` Write a native class, with arguments as fields:

export default class My${name.replace(/^(Modal|Ember)/, '')} extends ${name} {}

For work on the element, use a modifier. A dialog already closes on Escape: see @closeOnEscape.`;
  throw new Error(
    `${name}.extend() takes one object of plain properties and methods, but got ${what}.${advice || ''}`,
  );
}

/** `computed()` and `service()` return functions too, but define a getter. */
function isDecorator(key: string, value: unknown): boolean {
  const probe = {};
  defineProperty(probe, key, value as PropertyDescriptor);
  return !('value' in Object.getOwnPropertyDescriptor(probe, key)!);
}

function withSuper(method: unknown, inherited: unknown) {
  return function (this: Members, ...args: unknown[]) {
    const outer = this['_super'];
    this['_super'] = inherited ?? (() => {});
    try {
      return (method as (...args: unknown[]) => unknown).apply(this, args);
    } finally {
      this['_super'] = outer;
    }
  };
}

/** Makes a native subclass from a classic definition. */
export function extend<Base extends Extendable>(
  name: string,
  base: Base,
  definitions: object[],
): Base {
  const [definition = {}, ...more] = definitions;
  if (more.length || definition?.constructor !== Object)
    refuse(name, 'a mixin');

  const members = Object.entries(Object.getOwnPropertyDescriptors(definition));
  const addsUp = (key: string, { value }: PropertyDescriptor) =>
    /classNames$/i.test(key) && /string|object/.test(typeof value);

  class Extended extends base {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    constructor(...args: any[]) {
      super(...(args as unknown[]));
      const self = this as Members;
      for (const [key, member] of members) {
        const inherited = addsUp(key, member) && self[key];
        // A field of a native parent class would hide the member on our prototype.
        delete self[key];
        if (addsUp(key, member))
          Object.defineProperty(self, key, {
            ...member,
            value: [inherited || [], member.value].flat(),
          });
      }
    }
  }

  const prototype = Extended.prototype as object as Members;
  for (const [key, member] of members) {
    const value: unknown = member.value;
    if (CLASSIC.includes(key)) refuse(name, `the classic "${key}"`);
    if (addsUp(key, member)) continue;
    if (typeof value !== 'function')
      Object.defineProperty(prototype, key, member);
    else if (isDecorator(key, value))
      defineProperty(prototype, key, value as PropertyDescriptor);
    else prototype[key] = withSuper(value, prototype[key]);
  }
  return Extended;
}
