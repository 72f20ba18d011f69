// One set of listeners serves all tooltips, for as long as there is any.
import { native } from '../../dom/native.ts';
import { abort } from '../../dom/signals.ts';
import { windowOf } from '../../dom/tree.ts';
import { trackGestures } from '../../layers/gesture.ts';
import { onBlur, onFocus } from './focus.ts';
import {
  forgetLookup,
  forgetPointer,
  onPointerLeaveWindow,
  onPointerMove,
} from './hover.ts';
import { selection, targets } from './page.ts';
import { onMousePress, onPointerDown, onPointerEnd } from './press.ts';
import type { Tip } from './selection.ts';

const LISTENERS = {
  pointerover: onPointerMove,
  pointermove: onPointerMove,
  pointerout: onPointerLeaveWindow,
  pointerdown: onPointerDown,
  pointerup: onPointerEnd,
  pointercancel: onPointerEnd,
  mousedown: onMousePress,
  click: onMousePress,
  focusin: onFocus,
  focusout: onBlur,
};

let roots = new WeakSet<Node>();
let listening: AbortController | undefined;

/** An event that both a shadow root and its document hear counts once. */
const heard = new WeakSet<Event>();

function onEvent(event: Event): void {
  if (heard.has(event)) return;
  heard.add(event);
  // Each name is paired with a listener for its own kind of event.
  (LISTENERS[event.type as keyof typeof LISTENERS] as EventListener)(event);
}

/** Starts serving a tooltip. Focus that moves within a shadow root is only heard there. */
export function register(tip: Tip, placeholder: Node): void {
  targets.add(tip);
  forgetLookup();
  if (!listening) forgetPointer();
  const { signal } = (listening ??= new AbortController());
  const options = { capture: true, passive: true, signal };
  const node = targets.targetOf(tip) ?? placeholder;
  for (const root of [
    native(node).getRootNode(),
    native(node).ownerDocument!,
  ]) {
    if (roots.has(root)) continue;
    roots.add(root);
    trackGestures(windowOf(node));
    for (const type in LISTENERS) root.addEventListener(type, onEvent, options);
  }
}

export function unregister(tip: Tip): void {
  targets.delete(tip);
  selection.forget(tip);
  forgetLookup();
  if (targets.size) return;
  selection.dismiss({ reason: 'detached', event: undefined });
  abort(listening);
  listening = undefined;
  roots = new WeakSet();
}
