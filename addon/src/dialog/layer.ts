import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { inPhase } from '../phases.ts';
import { toElement } from '../input/elements.ts';
import { closeOnEscape } from './dismiss/escape.ts';
import { keepInView } from './modality/fit.ts';
import {
  chosenFocus,
  findOpeners,
  hadFocus,
  holdFocus,
  outlastGesture,
  returnFocus,
  takeFocus,
} from './focus/focus.ts';
import { isolate } from './modality/inert.ts';
import { labelByHeading } from './label.ts';
import { closeOnOutsideClick } from './dismiss/outside-click.ts';
import { Page } from './modality/page.ts';
import { restack } from './modality/paint-order.ts';
import { lockScroll } from './modality/scroll-lock.ts';
import { stack, topModal, type Layer, type LayerOptions } from './stack.ts';
import { manageTab } from './focus/tab-order.ts';

let opened = 0;

/**
 * What has to be noted as a dialog starts to render. Its modifier is too late:
 * that runs after those of its content, and of any dialog nested in it.
 */
export class Opening {
  readonly order = ++opened;
  readonly openers = typeof document === 'undefined' ? [] : findOpeners();
  inBody?: Node[];

  /** Call it once the render is in the page, before any modifier adds a picker. */
  notePage(): void {
    if (typeof document !== 'undefined')
      this.inBody ??= [...document.body.childNodes];
  }
}

/** Starts or stops something that runs until its signal is aborted. */
function toggle(start: (signal: AbortSignal) => void) {
  let running: AbortController | undefined;
  return (on: boolean): void => {
    if (on === !!running) return;
    running?.abort();
    running = on ? new AbortController() : undefined;
    if (running) start(running.signal);
  };
}

const listen = toggle((signal) => {
  closeOnEscape(signal);
  closeOnOutsideClick(signal);
  manageTab(signal);
});

/** What a dialog that has opened or changed does before and after `sync`. */
type Update = Record<'before' | 'after', () => void>;
const changed = new Map<Layer, Update>();
/** Each returns focus for a dialog that has closed. */
const closed: (() => void)[] = [];

/** Brings the page in line with the stack, once for each render. */
function sync(): void {
  const modal = topModal();
  const updates = [...changed.values()];
  changed.clear();
  for (const { before } of updates) before();
  lockScroll(!!modal);
  isolate(modal);
  restack();
  for (const { after } of updates) after();
  for (const giveBack of closed.splice(0)) giveBack();
}

const syncSoon = () => inPhase('cover', sync);

interface LayerSignature {
  Element: HTMLElement;
  Args: {
    Positional: [options: LayerOptions];
    Named: {
      frame: Pick<Layer, 'wrapper' | 'overlay'>;
      opening: Opening;
      /** Runs something that may reject an argument, and reports that. */
      attempt: <Value>(read: () => Value) => Value | undefined;
      onOpen: () => void;
    };
  };
}

type Named = LayerSignature['Args']['Named'];

/** Keeps a dialog's container on the stack, with all that comes with that. */
export default class LayerModifier extends Modifier<LayerSignature> {
  #layer?: Layer;
  #update?: Update;

  override modify(
    container: HTMLElement,
    [options]: [LayerOptions],
    named: Named,
  ): void {
    if (this.#layer) this.#layer.options = options;
    else this.#open(container, options, { ...named });
    changed.set(this.#layer!, this.#update!);
    syncSoon();
  }

  #open(container: HTMLElement, options: LayerOptions, named: Named): void {
    const { frame, opening, attempt, onOpen } = named;
    const layer: Layer = (this.#layer = {
      container,
      options,
      wrapper: frame.wrapper,
      overlay: frame.overlay,
      order: opening.order,
      openers: opening.openers,
    });
    stack.push(layer);
    stack.sort((a, b) => b.order - a.order);
    listen(true);
    inPhase('notify', () => attempt(onOpen));

    const name = toggle((signal) => labelByHeading(container, signal));
    const beModal = toggle((signal) => {
      keepInView(layer, signal);
      holdFocus(layer, signal);
      const take = () => {
        if (topModal() === layer)
          takeFocus(
            layer,
            attempt(() => chosenFocus(layer)),
          );
      };
      take();
      outlastGesture(take, signal);
    });

    let home: Node | null | undefined;
    this.#update = {
      before() {
        const { modal, onClose } = layer.options;
        const { parentNode } = layer.wrapper;
        if (home === parentNode || !(modal || onClose)) return;
        home = parentNode;
        layer.page = new Page(container, opening.inBody ?? []);
      },
      after() {
        name(/dialog/.test(container.getAttribute('role') ?? ''));
        beModal(layer.options.modal);
      },
    };

    registerDestructor(this, () => {
      const { modal, returnFocus: wanted } = layer.options;
      changed.delete(layer);
      stack.splice(stack.indexOf(layer), 1);
      name(false);
      beModal(false);
      listen(!!stack.length);
      // At once, so that the app's own `afterRender` can focus the page.
      isolate(topModal());
      syncSoon();
      if (modal || hadFocus(layer))
        closed.push(() =>
          returnFocus(
            layer,
            wanted
              ? attempt(() => toElement('returnFocus', wanted))
              : undefined,
          ),
        );
    });
  }
}
