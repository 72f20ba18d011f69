// The old components were classic ones, and apps' native subclasses of them
// still have classic members. `init()` works. The rest get a warning.
import { warn } from '@ember/debug';
import { isDestroying } from '@ember/destroyable';
import { get, set } from '@ember/object';
import { DEV } from 'esm-env';
import { report } from '../input/report.ts';
import { inPhase } from '../phases.ts';

type Subclass = { args: object; init?: (...args: unknown[]) => unknown };

export const CLASSIC_HOOKS = [
  'didReceiveAttrs',
  'didUpdateAttrs',
  'willInsertElement',
  'didInsertElement',
  'willRender',
  'didRender',
  'willUpdate',
  'didUpdate',
  'willClearRender',
  'willDestroyElement',
  'didDestroyElement',
];

/** Components whose `init()` has not been called yet. */
const awaitingInit = new WeakSet<object>();
let initializing: object | undefined;

/** Ember's `get` tracks what it reads, and `init()` could then not `set` it. */
const readPath = (object: object, path: string): unknown =>
  path
    .split('.')
    .reduce<unknown>((value, key) => Object(value)[key] as unknown, object);

/** What a subclass's code may call on `this` or on `super`. */
const METHODS = {
  init() {},
  _super() {},
  /** A classic component's arguments were among its properties. */
  get(this: Subclass, key: string): unknown {
    const read = this === initializing ? readPath : get;
    return read(this, `args.${key}`) ?? read(this, key);
  },
  set(this: Subclass, key: string, value: unknown): unknown {
    return set(this, key, value);
  },
};

/** They are left out of the class's type, so that a subclass may use the names as it likes. */
export function addClassicMethods(prototype: object): void {
  for (const [name, value] of Object.entries(METHODS))
    Object.defineProperty(prototype, name, {
      value,
      writable: true,
      configurable: true,
    });
}

function warnOfIgnoredMembers(owner: string, component: object): void {
  const members = component as Record<string, unknown>;
  const say = (member: string, advice: string) =>
    warn(
      `${owner}: the ${member} of ${component.constructor.name} is ignored, because this is a Glimmer component. ${advice}`,
      false,
      { id: 'ember-aloft.classic-member' },
    );

  if (typeof members['layout'] === 'function' || members['layoutName'])
    say(
      'layout',
      `Move that template into an .hbs file beside the class, or call setComponentTemplate(layout, ${component.constructor.name}). In it, read arguments as @name, and wrap the content in ${owner}.`,
    );
  if (awaitingInit.has(component))
    say('init()', 'Write constructor(owner, args) { super(owner, args); … }.');
  for (const hook of CLASSIC_HOOKS)
    if (typeof members[hook] === 'function')
      say(
        `${hook}()`,
        'Use a getter for what depends on arguments, a modifier for work on the element, and willDestroy() to clean up.',
      );
}

/** Call this from the constructor of a public component, which `owner` names. */
export function adoptSubclass(owner: string, component: Subclass): void {
  const { init } = component;
  if (typeof init === 'function' && init !== METHODS.init) {
    awaitingInit.add(component);
    // If the subclass calls `init()` itself, we must not call it again.
    component.init = (...args) => {
      awaitingInit.delete(component);
      return init.apply(component, args);
    };
  }
  // The subclass's fields do not exist until its own constructor has run.
  if (DEV)
    inPhase('notify', () => {
      if (!isDestroying(component)) warnOfIgnoredMembers(owner, component);
    });
}

/** Calls a subclass's `init()`, once. Call this before reading its fields. */
export function runInit(component: Subclass): void {
  if (!awaitingInit.has(component)) return;
  initializing = component;
  try {
    component.init!();
  } catch (error) {
    report(error);
  }
  initializing = undefined;
}
