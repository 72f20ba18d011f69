import { getOwner } from '@ember/application';
import { getEngineParent } from '@ember/engine';
import type EngineInstance from '@ember/engine/instance';

/** The parts of an owner that we use. `renderComponent` may supply none. */
export interface AppOwner {
  lookup?(name: string): unknown;
  resolveRegistration?(name: string): unknown;
  rootElement?: string | Element | null;
  application?: object;
}

const NO_OWNER = {};

/** All that `renderComponent` renders with no real owner counts as one app. */
export function ownerOf(object: object): AppOwner {
  const owner: AppOwner | undefined = getOwner(object);
  return owner?.lookup ? owner : NO_OWNER;
}

/** The application instance, also from inside an engine. */
export function hostOf(owner: object = NO_OWNER): AppOwner {
  // Anything that is not an engine simply has no parent.
  const parent = getEngineParent(owner as EngineInstance);
  return parent ? hostOf(parent) : owner;
}

/** Keeps one value for each app, shared with the engines that it mounts. */
export function perApp<Value>(
  create: (host: AppOwner) => Value,
): (owner: object | undefined) => Value {
  const values = new WeakMap<object, Value>();
  return (owner) => {
    const host = hostOf(owner);
    if (!values.has(host)) values.set(host, create(host));
    return values.get(host)!;
  };
}

/** The document that an object's app renders into: SimpleDOM on a server. */
export const documentOf = (owned: object): Document =>
  (ownerOf(owned).lookup?.('service:-document') ?? document) as Document;
