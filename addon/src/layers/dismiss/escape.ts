// Escape closes the top layer, unless it closed something else. That is known
// only after every handler has had the key, and the browser too.
import { cancel, later } from '@ember/runloop';
import { focusedInFrames } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { abort } from '../../dom/signals.ts';
import { pathOf, targetOfEvent } from '../../dom/tree.ts';
import { isElement } from '../../input/values.ts';
import { inPhase } from '../../phases.ts';
import { shared } from '../behaviour.ts';
import { followFocus } from '../focus/follow-focus.ts';
import { elementsBeneath } from '../foreign/beneath.ts';
import type { Layer } from '../layer.ts';
import { reachable } from '../stack.ts';
import { isInside } from '../tree.ts';
import { decideEscape } from './decide-escape.ts';
import { EscapePress } from './escape-press.ts';

/** How long to wait for the key to come up, which is when some pickers close. */
const KEY_UP_MS = 150;

/** The layer that a key pressed in `origin` is meant for. */
function layerFor(origin: Element): Layer | undefined {
  const layer = reachable().find((each) => {
    const { isInFlow, onClose, closeOnEscape } = each.options;
    if (each.kind === 'modal') return true;
    // One that cannot be closed lets the key through to the layer below.
    return onClose && ((closeOnEscape && !isInFlow) || isInside(each, origin));
  });
  const isNativeModalOnTop = (element: HTMLElement) =>
    native(element).matches('dialog:modal') &&
    !elementsBeneath(layer!).includes(element);
  return layer && !pathOf(origin).some(isNativeModalOnTop) ? layer : undefined;
}

/** Safari ends a composition before the key arrives, and leaves only its key code. */
const endsComposition = ({ isComposing, keyCode }: KeyboardEvent) =>
  isComposing || keyCode === 229;

/** Follows a press to its end, and calls `conclude`. Returns what does so at once. */
function follow(press: EscapePress, conclude: () => void): () => void {
  const { event, menu } = press;
  const view = event.currentTarget as Window;
  const listening = new AbortController();
  const { signal } = listening;
  const finish = () => {
    if (signal.aborted) return;
    abort(listening);
    cancel(timer);
    conclude();
  };

  for (const target of [menu, view.document.documentElement, view])
    target?.addEventListener(
      'keydown',
      () => {
        press.bubbleTo(target);
        if (press.isOver) finish();
      },
      { signal },
    );
  view.addEventListener('keyup', finish, { signal });
  // The browser does nothing for a script's key, so only the render is awaited.
  const timer = event.isTrusted
    ? later(finish, press.mayCloseOnKeyUp ? KEY_UP_MS : 0)
    : void inPhase('notify', finish);
  return finish;
}

export const closeOnEscape = shared('escape', (page, signal) => {
  // The page's own listeners follow the focus into frames.
  if (page !== window) return;
  let tookLastPress = new WeakSet<Element>();
  const forget = () => void (tookLastPress = new WeakSet());
  let finishLastPress: (() => void) | undefined;

  function conclude(press: EscapePress): void {
    finishLastPress = undefined;
    const { layer, event } = press;
    if (decideEscape(press.observe()) === 'leave-open')
      return press.takers.forEach((element) => tookLastPress.add(element));
    forget();
    if (layer.options.closeOnEscape) layer.close('escape', event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    finishLastPress?.();
    if (event.key !== 'Escape') return forget();
    if (event.repeat || endsComposition(event)) return;
    const target = targetOfEvent(event);
    const origin = isElement(target)
      ? target
      : (focusedInFrames() ?? document.body);
    const layer = layerFor(origin);
    if (!layer) return;
    const press = new EscapePress(layer, event, origin, tookLastPress);
    finishLastPress = follow(press, () => conclude(press));
  }

  followFocus(signal, (view) =>
    view.addEventListener('keydown', onKeyDown, { capture: true, signal }),
  );
  for (const type of ['click', 'focusin'])
    addEventListener(type, forget, { capture: true, signal });
});
