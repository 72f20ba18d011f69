import type { OpenChangeDetails } from '../../layers/reasons.ts';
import { HoverIntent } from '../hover-intent.ts';
import type { Match, Registered } from './targets.ts';

export interface Tip extends Registered {
  readonly delay: number;
  /** Its own element, while it shows. */
  readonly popup?: HTMLElement;
  show(element: HTMLElement, details: OpenChangeDetails): void;
  hide(details: OpenChangeDetails): void;
  /** Hides it, but has it show again if its text changes, as "Copy" does to "Copied". */
  hideUntilChanged(element: HTMLElement, details: OpenChangeDetails): void;
}

export type TipMatch = Match<Tip>;

/** For this long after one tooltip, the next shows at once. */
const WARM_MS = 300;

/** Which tooltip has the user's attention. One does at a time. */
export class Selection {
  readonly intent = new HoverIntent();
  /** The one that shows, or that a press has hidden. */
  current?: TipMatch;
  /** The one that the keyboard is on. It comes back when the pointer has left another. */
  focused?: TipMatch;
  /** The one that the pointer is on. It shows as the pointer arrives, so a dismissed one stays away. */
  hovered?: TipMatch;
  #warmUntil = 0;

  /** Whether the next tooltip should show without its delay. */
  get isWarm(): boolean {
    return !!this.current?.tip.popup || performance.now() < this.#warmUntil;
  }

  show(match: TipMatch, details: OpenChangeDetails): void {
    const { tip, element } = match;
    const hasOwnPopupOpen = element.matches(
      '[aria-haspopup][aria-expanded=true]',
    );
    if (hasOwnPopupOpen || !element.isConnected) return;
    this.intent.cancel();
    // A tooltip that moves from one match to the next stays open.
    if (this.current?.tip !== tip) this.hide(details);
    this.current = match;
    tip.show(element, details);
  }

  hide(details: OpenChangeDetails): void {
    const { current } = this;
    this.intent.cancelClose();
    this.current = undefined;
    if (current?.tip.popup) this.#warmUntil = performance.now() + WARM_MS;
    current?.tip.hide(details);
  }

  /** The pointer has left the current one. */
  leave(details: OpenChangeDetails): void {
    const { focused, current } = this;
    if (!focused) this.hide(details);
    else if (focused.element !== current?.element)
      this.show(focused, { ...details, reason: 'focus' });
  }

  /** The user has moved on, or has pressed `pressed`. The next one waits its full delay. */
  dismiss(details: OpenChangeDetails, pressed?: TipMatch): void {
    this.intent.cancel();
    this.focused = undefined;
    if (this.current?.tip !== pressed?.tip) this.hide(details);
    this.current = pressed;
    pressed?.tip.hideUntilChanged(pressed.element, details);
    this.#warmUntil = 0;
  }

  forget(tip: Tip): void {
    if (this.focused?.tip === tip) this.focused = undefined;
    if (this.current?.tip === tip) this.current = undefined;
    if (this.hovered?.tip !== tip) return;
    this.hovered = undefined;
    this.intent.cancelOpen();
  }
}
