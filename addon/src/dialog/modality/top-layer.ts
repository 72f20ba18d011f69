// Nothing shows over a fullscreen element or a native modal but another native
// modal, and nothing else escapes an inert ancestor. So a wrapper slots its
// children into a `<dialog>` in a shadow root, which leaves the app's selectors
// and Glimmer's nodes as they are.
import { focused, rememberFocus } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { contains, pathOf } from '../../dom/tree.ts';
import { pageWide } from '../../dom/page-wide.ts';
import { isBlocking } from '../../dom/top-layer.ts';
import type { Layer } from '../../layers/layer.ts';
import { stack } from '../../layers/stack.ts';
import { adoptRules } from './rules.ts';

/** For each modal, the native modals and fullscreen elements that it opened over, and its inert ancestors. */
export const beneath = pageWide(
  'beneath',
  () => new WeakMap<Layer, Element[]>(),
);

/** The native modals and fullscreen elements, the likeliest to be on top first. */
const blocking = (): Element[] =>
  [
    // A query does not see into shadow roots, but the focus may be in one.
    ...pathOf(focused()),
    ...stack.flatMap(({ wrapper }) => [
      ...(wrapper?.shadowRoot?.children ?? []),
    ]),
    ...[...document.querySelectorAll('dialog')].reverse(),
    ...(document.fullscreenElement ? [document.fullscreenElement] : []),
  ].filter(isBlocking);

/** Where to render, to be usable beside a node, or else at all. Mostly that is anywhere. */
export function topLayerOf(node?: Node): Element | undefined {
  const top = node ? pathOf(node).find(isBlocking) : blocking()[0];
  // These do not show their children.
  if (!top || native(top).matches('video,iframe,canvas,img')) return;
  const ours = stack.find(({ wrapper }) => wrapper?.shadowRoot?.contains(top));
  return ours?.wrapper ?? top;
}

/** What keeps an opening layer from being used. `covered` is inert by our doing. */
export const findBeneath = (
  { container }: Layer,
  covered: Set<Element>,
): Element[] => [
  ...blocking().filter(
    (other) => !contains(other, container) && !contains(container, other),
  ),
  ...pathOf(container).filter((box) => native(box).inert && !covered.has(box)),
];

/** What is still under a layer in the top layer. */
export const blockersOf = (layer: Layer): Element[] =>
  // With no wrapper it cannot get over them.
  (beneath.get(layer) ?? []).filter(
    (other) =>
      layer.wrapper?.isConnected &&
      isBlocking(other) &&
      !contains(other, layer.container),
  );

function addDialog(wrapper: HTMLElement): HTMLDialogElement {
  const dialog = document.createElement('dialog');
  dialog.setAttribute('role', 'none');
  // Whether Escape closes it is the app's decision.
  dialog.setAttribute('closedby', 'none');
  dialog.oncancel = (event) => event.preventDefault();
  dialog.append(document.createElement('slot'));
  adoptRules(wrapper.attachShadow({ mode: 'open' }));
  return wrapper.shadowRoot!.appendChild(dialog);
}

/** Keeps a modal in the top layer for as long as what it opened over is there. */
export function syncTopLayer(layer: Layer, onClose: () => void): void {
  const { wrapper, kind } = layer;
  let dialog = wrapper?.shadowRoot?.firstChild as HTMLDialogElement | undefined;
  const isNeeded =
    kind === 'modal' &&
    !!wrapper?.isConnected &&
    (blockersOf(layer).length > 0 ||
      beneath
        .get(layer)!
        .some(
          (box) => contains(box, wrapper) && native(box).matches('[inert]'),
        ));
  if (isNeeded === (!!dialog && isBlocking(dialog))) return;

  const restoreFocus = rememberFocus([wrapper!]);
  dialog ??= addDialog(wrapper!);
  dialog.onclose = onClose;
  dialog.close();
  // While it is inert, the browser does not choose what to focus in it.
  dialog.inert = true;
  if (isNeeded) dialog.showModal();
  dialog.inert = false;
  restoreFocus?.();
}
