// One press of a key does one thing. Without this, the Enter that opens a dialog
// would go on to press the button that gets the focus, as it repeats or comes up.

let isIgnoring = false;

/** Call it as a layer moves the focus. If a key is down, the rest of that press is dropped. */
export function ignoreKeyUntilNextPress(): void {
  isIgnoring = true;
}

function onKey(event: KeyboardEvent): void {
  if (!event.isTrusted) return;
  if (event.type === 'keydown' && !event.repeat) isIgnoring = false;
  if (isIgnoring && ['Enter', ' ', 'Escape'].includes(event.key)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

export function trackHeldKeys(view: Window): void {
  for (const type of ['keydown', 'keypress', 'keyup'] as const)
    view.addEventListener(type, onKey, true);
}
