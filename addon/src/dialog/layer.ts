import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import type { Behaviour } from './behaviour.ts';
import { stack, type Layer, type LayerOptions, type Opening } from './stack.ts';

let opened = 0;

/**
 * Call it as a component starts to render. The modifier is too late: it runs
 * after those of the content, and of any dialog nested in that.
 */
export const startOpening = (parts: Omit<Opening, 'order'>): Opening => ({
  ...parts,
  order: ++opened,
});

interface LayerSignature {
  Element: HTMLElement;
  Args: {
    Positional: [
      opening: Opening,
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
  #running = new Map<Behaviour, Running>();

  override modify(
    container: HTMLElement,
    [opening, options, behaviours]: LayerSignature['Args']['Positional'],
  ): void {
    const layer = (this.#layer ??= this.#open({
      ...opening,
      container,
      options,
    }));
    layer.options = options;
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

  #open(layer: Layer): Layer {
    stack.push(layer);
    stack.sort((a, b) => b.order - a.order);
    registerDestructor(this, () => {
      stack.splice(stack.indexOf(layer), 1);
      this.#keepOnly([]);
    });
    return layer;
  }

  #keepOnly(behaviours: readonly Behaviour[]): void {
    for (const [behaviour, { controller }] of this.#running) {
      if (behaviours.includes(behaviour)) continue;
      this.#running.delete(behaviour);
      controller.abort();
    }
  }
}
