// Nothing shows over a fullscreen element or a native modal but another native
// modal. So a wrapper slots its children into a `<dialog>` in a shadow root,
// which leaves the app's selectors and Glimmer's nodes as they are.
import { focused, rememberFocus } from '../../dom/focus.ts';
import { native } from '../../dom/native.ts';
import { contains, pathOf } from '../../dom/tree.ts';
import { stack, type Layer } from '../stack.ts';
import { adoptRules } from './rules.ts';

const BLOCKING = ':is(:modal,:fullscreen)';

const isBlocking = (element: Element) => native(element).matches(BLOCKING);

/** If a node is in a native modal or a fullscreen element: where to render, to be usable beside it. */
export function topLayerOf(node?: Node): Element | undefined {
  const top = pathOf(node).find(isBlocking);
  return (
    stack.find(({ wrapper }) => top && wrapper?.shadowRoot?.contains(top))
      ?.wrapper ?? top
  );
}

function addDialog(wrapper: HTMLElement): HTMLDialogElement {
  const dialog = document.createElement('dialog');
  dialog.role = 'none';
  // Whether Escape closes it is the app's decision.
  dialog.setAttribute('closedby', 'none');
  dialog.oncancel = (event) => event.preventDefault();
  dialog.append(document.createElement('slot'));
  adoptRules(wrapper.attachShadow({ mode: 'open' }));
  return wrapper.shadowRoot!.appendChild(dialog);
}

/** Keeps a modal in the top layer for as long as what it opened over is there. */
export function lift(layer: Layer, onClose: () => void): void {
  const { wrapper, container, options } = layer;
  // The queries do not see into shadow roots, but the focus may be in one.
  layer.beneath ??= [
    ...document.querySelectorAll(BLOCKING),
    ...pathOf(focused()).filter(isBlocking),
    ...stack.flatMap(({ beneath }) => beneath ?? []),
  ].filter(
    (other) => !contains(other, container) && !contains(container, other),
  );

  let dialog = wrapper?.shadowRoot?.firstChild as HTMLDialogElement | undefined;
  const isNeeded =
    options.modal && !!wrapper?.isConnected && layer.beneath.some(isBlocking);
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
