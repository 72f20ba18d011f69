/** What was seen of one press of Escape, once every handler and the browser have had it. */
export interface ObservedEscape {
  /** Another library's popup, or the browser's own, has closed. */
  popupClosed: boolean;
  /** One has started to fade or move, and did not already do so for the last press. */
  popupIsLeaving: boolean;
  /** A handler other than ours called `preventDefault()`. */
  defaultPrevented: boolean;
  /** A handler kept the key from reaching the window. */
  propagationStopped: boolean;
  /**
   * Where the key was pressed.
   *
   * - `popup`: in someone else's popup, or on the control that has one open.
   * - `collapsed-button`, `collapsed-field`: on a control whose popup is shut.
   */
  focus: 'popup' | 'collapsed-button' | 'collapsed-field' | 'other';
  /** That same element took the last press too, and nothing was seen to close. */
  focusTookLastPress: boolean;
}

/** Whether a press of Escape is for our layer, or was used by something else. */
export function decideEscape(seen: ObservedEscape): 'close' | 'leave-open' {
  if (seen.popupClosed || seen.popupIsLeaving) return 'leave-open';

  // Bootstrap's menu buttons prevent every Escape, also when they are shut. A
  // field that does so may be using the key to clear itself.
  if (seen.defaultPrevented && seen.focus !== 'collapsed-button')
    return 'leave-open';

  // Some popups close later, or where we cannot see it. They get one press.
  // Shoelace's selects stop every Escape, so that means nothing when they are shut.
  const mayHaveUsedIt =
    seen.focus === 'popup' ||
    (seen.propagationStopped && seen.focus === 'other');
  return mayHaveUsedIt && !seen.focusTookLastPress ? 'leave-open' : 'close';
}
