import { next } from '@ember/runloop';
import { pageWide } from '../dom/page-wide.ts';
import { abort } from '../dom/signals.ts';
import { targetOf } from '../dom/tethered.ts';
import type { Place } from './focus/place.ts';
import type { ForeignPopups } from './foreign/popups.ts';
import type { OpenChangeDetails, OpenChangeReason } from './reasons.ts';
import { stack } from './stack.ts';

/** A `dialog` is one that is not modal. The last three are the popups. */
export type LayerKind = 'modal' | 'dialog' | 'popover' | 'menu' | 'tooltip';

/** What a component tells its layer. Any of it may change while the layer is open. */
export interface LayerOptions {
  kind: LayerKind;
  /** Whether it takes up room where it is written, and does not float. */
  isInFlow?: boolean;
  /** Whether it holds nothing that the user would miss, as a menu or a tooltip. */
  isTransient?: boolean;
  /** The element that it was opened from, and belongs to. */
  trigger?: HTMLElement;
  /** What names it, if the app does not and it has no heading. */
  namedBy?: Element;
  /** Whether a press on this node is for one of its triggers to handle. */
  isOnTrigger?: (node: Node, event?: Event) => boolean;
  /** Asks the component to close. Without it, the layer cannot be closed. */
  onClose?: (details: OpenChangeDetails) => unknown;
  onClickOverlay?: () => unknown;
  /** Called as a dialog opens that is written inside this layer. */
  onNestedDialog?: (dialog: Layer) => void;
  closeOnEscape?: boolean;
  closeOnOverlayClick?: boolean;
  clickOutsideToClose?: boolean;
  initialFocus?: unknown;
  returnFocus?: unknown;
}

/** What a component knows of its layer before there is an element. */
interface LayerParts {
  /** Runs something that may reject an argument, and reports that. */
  attempt: <Value>(read: () => Value) => Value | undefined;
  /** Where the focus may return to, the likeliest place first. */
  openers?: Place[];
  /** The owner of the component, which says what app it is in. */
  owner?: object;
  wrapper?: HTMLElement;
  overlay?: HTMLElement;
}

const opened = pageWide('layer-count', () => ({ count: 0 }));

/**
 * One opening of a dialog or a popup. A component creates it as it starts to
 * render, so that it comes before any layer in its content. The `layer`
 * modifier then gives it its element, and puts it on the stack.
 */
export class Layer {
  /** Higher for one that opened later. */
  readonly order = ++opened.count;
  readonly attempt: LayerParts['attempt'];
  readonly openers: Place[];
  readonly owner?: object;
  /** Only a dialog has these two, and they are in the page only if it shows them. */
  readonly wrapper?: HTMLElement;
  readonly overlay?: HTMLElement;

  container!: HTMLElement;
  options!: LayerOptions;
  /** The layer that it is written in, or that its trigger is in. */
  parent?: Layer;
  /** Why it was last asked to close. */
  closeReason?: OpenChangeReason;
  /** What we focused as it opened, for want of anything that the app asked for. */
  defaultFocus?: HTMLElement;
  /** Tells other libraries' popups from the page around it. */
  foreignPopups?: ForeignPopups;
  /** For the top modal, what stays usable outside it. These may nest, or be hidden. */
  keptUsable?: Element[];
  /** For a modal, the z-index from which a box is meant to be seen over it. */
  toastLevel?: number;
  /** The least z-index that puts it over what it opened over. */
  minZIndex?: number;

  /** FastBoot has no `AbortController`, and a layer starts nothing there. */
  /** Ends it and its behaviours, for when there will be no render to do that. */
  stop?: () => void;

  readonly #lifetime =
    typeof AbortController === 'undefined' ? undefined : new AbortController();
  #pendingClose?: OpenChangeDetails;

  constructor({ attempt, openers = [], owner, wrapper, overlay }: LayerParts) {
    this.attempt = attempt;
    this.openers = openers;
    this.owner = owner;
    this.wrapper = wrapper;
    this.overlay = overlay;
  }

  /** Aborted when the layer has closed. */
  get signal(): AbortSignal {
    return this.#lifetime!.signal;
  }

  get hasEnded(): boolean {
    return !!this.#lifetime?.signal.aborted;
  }

  get kind(): LayerKind {
    return this.options.kind;
  }

  get isDialog(): boolean {
    return this.kind === 'modal' || this.kind === 'dialog';
  }

  get isOpen(): boolean {
    return stack.includes(this);
  }

  /** A dialog has no trigger of its own, so what it is tethered to stands in. */
  get trigger(): HTMLElement | undefined {
    return (
      this.options.trigger ??
      (targetOf(this.container) as HTMLElement | undefined)
    );
  }

  /** The open layers that it is the parent of, the top one first. */
  get children(): Layer[] {
    return stack.filter(({ parent }) => parent === this);
  }

  /** Itself, its parent, its parent's parent and so on. */
  get lineage(): Layer[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /**
   * Asks the layer to close, after the popups that it owns. Each component has
   * the last word. A dialog in it is the app's to close, or goes with the content.
   */
  close(reason: OpenChangeReason, event?: Event): void {
    const details = this.#pendingClose ?? { reason, event };
    this.#pendingClose = undefined;
    if (!this.isOpen || !this.options.onClose) return;
    for (const child of this.children)
      if (!child.isDialog) child.close(details.reason, details.event);
    this.closeReason = details.reason;
    this.options.onClose(details);
  }

  /**
   * Closes once an event is over, since its other handlers and its default
   * action need the content. If they close the layer sooner, by opening a modal
   * for instance, this is still the reason.
   */
  closeAfter(reason: OpenChangeReason, event: Event): void {
    const details = (this.#pendingClose ??= { reason, event });
    next(() => this.#pendingClose === details && this.close(reason, event));
  }

  get isAboutToClose(): boolean {
    return !!this.#pendingClose;
  }

  /** Takes it off the stack, and ends all that it started. */
  end(): void {
    if (this.isOpen) stack.splice(stack.indexOf(this), 1);
    abort(this.#lifetime);
  }
}
