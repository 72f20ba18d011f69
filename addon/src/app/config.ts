import { hostOf, ownerOf } from './owner.ts';

interface AppSettings {
  emberModalDialog?: {
    modalRootElementId?: string;
    defaults?: Record<string, unknown>;
  };
}

export interface AppConfig {
  APP?: AppSettings;
  'ember-modal-dialog'?: { modalRootElementId?: string };
  'ember-tether'?: { bodyElementId?: string };
}

/** The app's `config/environment`, also from inside an engine. */
export const appConfig = (owner: object | undefined): AppConfig =>
  hostOf(owner).resolveRegistration?.('config:environment') ?? {};

/**
 * Ember copies `APP` onto the application. That copy comes first, since two
 * apps may be created from one config with different settings.
 */
function setting<Key extends 'modalRootElementId' | 'defaults'>(
  owner: object | undefined,
  key: Key,
) {
  const application: AppSettings | undefined = hostOf(owner).application;
  return (
    application?.emberModalDialog?.[key] ??
    appConfig(owner).APP?.emberModalDialog?.[key]
  );
}

/** The app's defaults for a dialog component's arguments. */
export const dialogDefaults = (component: object): Record<string, unknown> =>
  setting(ownerOf(component), 'defaults') ?? {};

export const configuredRootId = (owner: object | undefined): string =>
  setting(owner, 'modalRootElementId') ||
  appConfig(owner)['ember-modal-dialog']?.modalRootElementId ||
  'modal-overlays';

/** The element that the app renders into. On a server it is a SimpleDOM one. */
export function rootElementOf(owner: object | undefined): Element | undefined {
  const host = hostOf(owner);
  // Under `setResolver`, a test's owner tells only its event dispatcher.
  const { rootElement } = host.rootElement
    ? host
    : ((host.lookup?.('event_dispatcher:main') ?? {}) as typeof host);
  if (rootElement && typeof rootElement !== 'string') return rootElement;
  if (typeof document === 'undefined') return;
  return document.querySelector(rootElement || 'body') ?? undefined;
}
