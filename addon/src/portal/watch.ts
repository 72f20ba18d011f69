import { isServer } from '../dom/ids.ts';

/**
 * Calls back whenever an id may have come or gone in one of the scopes.
 * Returns a function that stops watching.
 */
export function watchIds(scopes: Node[], callback: () => void): () => void {
  // A server's document has no observers, and does not change after rendering.
  if (isServer(scopes.at(-1)!)) return () => {};
  const observer = new MutationObserver(callback);
  for (const scope of scopes)
    observer.observe(scope, {
      subtree: true,
      childList: true,
      attributeFilter: ['id'],
    });
  return () => observer.disconnect();
}
