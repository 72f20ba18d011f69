import { isDestroying, registerDestructor } from '@ember/destroyable';
import { next } from '@ember/runloop';
import { inPhase } from '../phases.ts';
import { bareId, findById } from '../dom/ids.ts';
import { configuredRootId, rootElementOf } from './config.ts';
import { hostOf, perApp, type AppOwner } from './owner.ts';
import { Revision } from './revision.ts';

/** Every root that we made, for whichever app. */
const made = new WeakSet<Element>();

const cleanId = (id: unknown) => bareId(String(id));

/** Elements with this id, the app's own first: two apps may use one id. */
function withId(app: Element, id: string): Element[] {
  // SimpleDOM has no queries.
  if (!app.querySelectorAll)
    return [findById(id, [app.ownerDocument]) ?? []].flat();
  const scopes = [app, app.getRootNode() as ParentNode, app.ownerDocument];
  return scopes.flatMap((scope) => [
    ...scope.querySelectorAll(`#${CSS.escape(id)}`),
  ]);
}

/** A root that the app or its page supplies, and that no other app has. */
const suppliedRoot = (app: Element, id: string) =>
  withId(app, id).find(
    (element) =>
      !made.has(element) &&
      (element.closest?.('.ember-application') ?? app).contains?.(app) !==
        false,
  );

class Roots {
  #own = new Map<string, Element>();
  #revision = new Revision();

  constructor(private host: AppOwner) {
    if (!isDestroying(host))
      registerDestructor(host, () => this.#own.forEach((own) => own.remove()));
  }

  find(id: string, place: 'append' | 'prepend'): Element | undefined {
    this.#revision.consume();
    const app = rootElementOf(this.host);
    if (!app) return;
    const supplied = suppliedRoot(app, id);
    if (!app.querySelectorAll || isDestroying(this.host)) return supplied;

    if (this.#own.has(id) || !supplied) inPhase('move', this.#giveWay);
    if (supplied) return supplied;

    const own = this.#own.get(id) ?? app.ownerDocument.createElement('div');
    own.id = id;
    made.add(own);
    this.#own.set(id, own);
    if (!own.isConnected) app[place](own);
    return own;
  }

  /** A template may render the root itself, after we have made one. */
  #giveWay = () => {
    const app = rootElementOf(this.host);
    for (const [id, own] of this.#own) {
      if (!app || !suppliedRoot(app, id)) continue;
      this.#own.delete(id);
      own.removeAttribute('id');
      this.#revision.invalidate();
      next(() => own.firstElementChild ?? own.remove());
    }
  };
}

const rootsOf = perApp((host) => new Roots(host));

/** What `owner`'s service says. A stub may say nothing. */
export function serviceRootId(owner: AppOwner | undefined): string | undefined {
  const service = owner?.lookup?.('service:modal-dialog');
  return (service as { destinationElementId?: string } | undefined)
    ?.destinationElementId;
}

const rootId = (owner: object | undefined) =>
  cleanId(
    serviceRootId(owner) ||
      serviceRootId(hostOf(owner)) ||
      configuredRootId(owner),
  );

/**
 * Where the app's dialogs go, or else the element with the given `id`. Only
 * the app's own root is created when it is missing.
 */
export function modalRoot(
  owner: object | undefined,
  id?: string,
): Element | undefined {
  const usual = rootId(owner);
  const wanted = id ? cleanId(id) : usual;
  // In mid-render, the end of the app's element is inside whichever block is
  // being written, and that block would take the root with it when it goes.
  if (wanted === usual)
    return wanted ? rootsOf(owner).find(usual, 'prepend') : undefined;
  const app = rootElementOf(owner);
  return app && wanted ? withId(app, wanted)[0] : undefined;
}

/** Leaves the service uncreated, so that a test can still register a stub. */
export function addModalRoot(owner: object): void {
  rootsOf(owner).find(cleanId(configuredRootId(owner)), 'append');
}
