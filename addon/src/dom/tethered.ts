// Which elements are tethered, and to what. The engine writes this and dialogs
// read it, so that a dialog does not have to import the engine.
import { pageWide } from './page-wide.ts';

export interface Tethered {
  /** The element that it is attached to, unless that is a bare rectangle. */
  readonly targetElement: Element | undefined;
  /** Positions it now. */
  reposition(): void;
}

export const tethered = pageWide(
  'tethered',
  () => new WeakMap<Node, Tethered>(),
);

export const targetOf = (node: Node): Element | undefined =>
  tethered.get(node)?.targetElement;

export const reposition = (node: Node): void =>
  tethered.get(node)?.reposition();
