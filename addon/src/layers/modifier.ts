import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { trackFocus } from '../dom/focus.ts';
import { abort } from '../dom/signals.ts';
import { windowOf } from '../dom/tree.ts';
import { inPhase } from '../phases.ts';
import type { Behaviour } from './behaviour.ts';
import { trackGestures } from './gesture.ts';
import type { Layer, LayerOptions } from './layer.ts';
import { stack } from './stack.ts';
import { layersByContainer, nest } from './tree.ts';

interface LayerSignature {
  Element: HTMLElement;
  Args: {
    Positional: [
      /** With none, the element is rendered but not open. */
      layer: Layer | undefined,
      options: LayerOptions,
      behaviours: readonly Behaviour[],
    ];
  };
}

interface Running {
  controller: AbortController;
  update: ReturnType<Behaviour>;
}

/** Keeps its element on the stack, and runs the behaviours that it is given. */
export default class LayerModifier extends Modifier<LayerSignature> {
  #layer?: Layer;
  readonly #running = new Map<Behaviour, Running>();

  constructor(...parameters: ConstructorParameters<typeof Modifier>) {
    super(...(parameters as [never, never]));
    registerDestructor(this, () => this.#end());
  }

  override modify(
    container: HTMLElement,
    [layer, options, behaviours]: LayerSignature['Args']['Positional'],
  ): void {
    if (layer !== this.#layer) this.#end();
    if (!layer || layer.signal.aborted) return;
    layer.options = options;
    if (!this.#layer) this.#start(layer, container);
    inPhase('nest', () => layer.isOpen && nest(layer));

    this.#keepOnly(behaviours);
    for (const behaviour of behaviours) {
      const running = this.#running.get(behaviour);
      if (running) running.update?.();
      else {
        const controller = new AbortController();
        const update = behaviour(layer, controller.signal);
        this.#running.set(behaviour, { controller, update });
      }
    }
  }

  #start(layer: Layer, container: HTMLElement): void {
    this.#layer = layer;
    layer.container = container;
    layer.stop = () => this.#layer === layer && this.#end();
    layersByContainer.set(container, layer);
    // The modifier of a nested layer runs before that of the layer around it.
    stack.push(layer);
    stack.sort((a, b) => b.order - a.order);
    trackFocus(container.ownerDocument);
    trackGestures(windowOf(container));
  }

  #end(): void {
    this.#layer?.end();
    this.#layer = undefined;
    this.#keepOnly([]);
  }

  #keepOnly(behaviours: readonly Behaviour[]): void {
    for (const [behaviour, { controller }] of this.#running) {
      if (behaviours.includes(behaviour)) continue;
      this.#running.delete(behaviour);
      abort(controller);
    }
  }
}
