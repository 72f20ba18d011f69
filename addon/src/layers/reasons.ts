/**
 * Why a tooltip, a popover or a menu is asked to open or close.
 *
 * - `trigger`: its trigger was clicked, tapped or given a key.
 * - `escape`: Escape was pressed.
 * - `outside`: there was a click, a tap or a drag outside it.
 * - `item`: an item of the menu was chosen.
 * - `tab`: Tab left it.
 * - `hover`: the pointer came or went.
 * - `focus`: the focus came or went, also to a modal or another menu.
 * - `navigation`: the route changed.
 * - `detached`: its trigger was removed, hidden or scrolled away.
 * - `close`: the app called `close`.
 */
export type OpenChangeReason =
  | 'trigger'
  | 'escape'
  | 'outside'
  | 'item'
  | 'tab'
  | 'hover'
  | 'focus'
  | 'navigation'
  | 'detached'
  | 'close';

/** The second argument of `@onOpenChange`. */
export interface OpenChangeDetails {
  reason: OpenChangeReason;
  /** The event behind the change, if there was one. */
  event: Event | undefined;
}
