/**
 * Returns a test of whether an event comes from a move of the pointer. Browsers
 * also send events when the page changes or scrolls under one that is at rest.
 */
export function trackPointer(): (event: PointerEvent) => boolean {
  let last: string | undefined;
  return ({ type, screenX, screenY, isTrusted }) =>
    !isTrusted ||
    (type === 'pointermove' && last !== (last = [screenX, screenY].join()));
}
