import { focused } from '../dom/focus.ts';
import { isServer } from '../dom/ids.ts';
import { moveNodes } from '../dom/move.ts';
import { inPhase } from '../phases.ts';
import type { DialogOptions } from './options.ts';

const detach = (node: Node) => node.parentNode?.removeChild(node);

function setClass(element: Element, names: string): void {
  if (element.getAttribute('class') !== names)
    element.setAttribute('class', names);
}

/**
 * A dialog's wrapper and overlay. They are made by hand, and the container is
 * portalled into one of them, because an `{{#if}}` around the container would
 * throw its content away. Only what SimpleDOM has is used.
 */
export class Frame {
  readonly wrapper: HTMLElement;
  readonly overlay: HTMLElement;
  /** Whether this is a browser's DOM, and not a server's. */
  readonly isLive: boolean;

  constructor(page: Document) {
    this.isLive = !isServer(page);
    this.wrapper = page.createElement('div');
    this.overlay = page.createElement('div');
    this.overlay.setAttribute('tabindex', '-1');
    this.overlay.setAttribute('data-emd-overlay', '');
    this.overlay.setAttribute('data-ember-modal-dialog-overlay', '');
  }

  /** The container's parent. */
  hostFor({ overlay }: DialogOptions): Element {
    return overlay === 'parent' ? this.overlay : this.wrapper;
  }

  /** Adds what the options need. Nothing goes yet: the container may be in it. */
  build(root: Element, options: DialogOptions): void {
    const { wrapper, overlay } = this;
    setClass(wrapper, options.classes.wrapper);
    setClass(overlay, options.classes.overlay);
    if (this.isLive)
      overlay.style.pointerEvents = options.passive ? 'none' : '';

    if (options.overlay && !overlay.parentNode) {
      if (options.animatable) overlay.setAttribute('data-state', 'opening');
      wrapper.insertBefore(overlay, wrapper.firstChild);
    }
    if (!options.animatable) overlay.removeAttribute('data-state');

    if (!wrapper.parentNode) root.appendChild(wrapper);
    else if (wrapper.parentNode !== root && !wrapper.contains?.(root)) {
      const restoreFocus = moveNodes([wrapper], root);
      // The new root may be inert until the `cover` phase.
      if (restoreFocus) inPhase('focus', () => focused() ?? restoreFocus());
    }
  }

  /** Removes what the container has left. */
  prune({ inPlace, overlay }: DialogOptions): void {
    if (!overlay) detach(this.overlay);
    if (inPlace) this.remove();
  }

  remove(): void {
    detach(this.wrapper);
  }
}
