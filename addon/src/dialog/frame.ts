import { isServer } from '../dom/ids.ts';
import { moveNodes, rememberScroll } from '../dom/move.ts';
import type { Settings } from './settings.ts';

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
  hostFor({ overlay }: Settings): Element {
    return overlay === 'parent' ? this.overlay : this.wrapper;
  }

  /** Adds what the settings need. Nothing goes yet: the container may be in it. */
  build(root: Element, settings: Settings): void {
    const { wrapper, overlay } = this;
    setClass(wrapper, settings.classes.wrapper);
    setClass(overlay, settings.classes.overlay);
    if (this.isLive)
      overlay.style.pointerEvents = settings.passive ? 'none' : '';

    if (settings.overlay && !overlay.parentNode) {
      if (settings.animatable) overlay.setAttribute('data-state', 'opening');
      wrapper.insertBefore(overlay, wrapper.firstChild);
    }
    if (!settings.animatable) overlay.removeAttribute('data-state');

    if (!wrapper.parentNode) root.appendChild(wrapper);
    else if (wrapper.parentNode !== root && !wrapper.contains?.(root)) {
      const restoreScroll = rememberScroll([wrapper]);
      moveNodes([wrapper], root);
      restoreScroll();
    }
  }

  /** Removes what the container has left. */
  prune({ inPlace, overlay }: Settings): void {
    if (!overlay) detach(this.overlay);
    if (inPlace) this.remove();
  }

  remove(): void {
    detach(this.wrapper);
  }
}
