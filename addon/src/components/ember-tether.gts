import { concat } from '@ember/helper';
import Component from '@glimmer/component';
import { DEV } from 'esm-env';
import { inPhase } from '../phases.ts';
import { appConfig, rootElementOf } from '../app/config.ts';
import { documentOf, ownerOf } from '../app/owner.ts';
import { toElement, type ElementLike } from '../input/elements.ts';
import { reject } from '../input/input-error.ts';
import { blame, report } from '../input/report.ts';
import { isGiven, isNode } from '../input/values.ts';
import { findById, scopesOf } from '../dom/ids.ts';
import Portal, { type Destination } from '../portal/portal.gts';
import attach, { type AttachOptions } from '../positioning/attach.ts';

export interface EmberTetherSignature {
  Element: HTMLDivElement;
  Args: AttachOptions & {
    /** Where it renders: the app's root element by default. `false` leaves it where it is written. */
    bodyElement?: ElementLike | false;
    /** Extra classes, for curly invocations. */
    class?: string;
    /** The element's id, for curly invocations. */
    id?: string;
  };
  Blocks: { default: [] };
}

const OWNER = '<EmberTether>';

/** A `div` that is rendered outside its parents and attached to a target. */
export default class EmberTether extends Component<EmberTetherSignature> {
  #isNew = true;

  private get options(): AttachOptions {
    return {
      ...this.args,
      classPrefix: this.args.classPrefix ?? 'ember-tether',
    };
  }

  private readonly destination = (anchor: Node): Destination => {
    const { target, bodyElement } = this.args;
    if (
      !isGiven(target) ||
      bodyElement === false ||
      typeof document === 'undefined'
    )
      return 'in-place';

    // It starts in place. At the end of the page, content that takes focus would scroll there.
    if (this.#isNew) {
      inPhase('move', () => (this.#isNew = false));
      return;
    }
    try {
      return this.#body(anchor);
    } catch {
      // `explain` reports it, outside the render.
    }
  };

  #body(anchor?: Node): Node | undefined {
    const { bodyElement } = this.args;
    if (isGiven(bodyElement))
      return isNode(bodyElement)
        ? bodyElement
        : toElement('bodyElement', bodyElement, anchor);

    const owner = ownerOf(this);
    const id = appConfig(owner)['ember-tether']?.bodyElementId;
    // As in ember-tether, a configured element that is not on this page is passed over.
    return (
      (id && findById(id, scopesOf(documentOf(this), anchor))) ||
      (rootElementOf(owner) ?? document.body)
    );
  }

  private readonly explain = (): void => {
    try {
      this.#body();
      reject(
        'bodyElement',
        this.args.bodyElement,
        DEV && 'That is inside the component. Choose an element outside.',
      );
    } catch (error) {
      report(blame(error, OWNER));
    }
  };

  <template>
    <Portal @destination={{this.destination}} @onMissing={{this.explain}}>
      <div
        id={{@id}}
        class="ember-tether{{if @class (concat ' ' @class)}}"
        ...attributes
        {{attach this.options owner=OWNER}}
      >
        {{yield}}
      </div>
    </Portal>
  </template>
}
