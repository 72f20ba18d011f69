import type Owner from '@ember/owner';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { DEV } from 'esm-env';
import { appConfig, rootElementOf } from '../app/config.ts';
import { documentOf, ownerOf } from '../app/owner.ts';
import { findById, isServer, scopesOf } from '../dom/ids.ts';
import type { Arguments } from '../input/arguments.ts';
import { toElement, type ElementLike } from '../input/elements.ts';
import { reject } from '../input/input-error.ts';
import { isGiven, isNode } from '../input/values.ts';
import { inPhase } from '../phases.ts';
import Portal, { type Destination } from '../portal/portal.gts';
import attach, { type AttachOptions } from '../positioning/attach.ts';
import { POSITION_OPTIONS } from '../tether/options/names.ts';
import { runInit } from './classic.ts';

export interface EmberTetherArgs extends AttachOptions {
  /** Where it renders: the app's root element by default. `false` leaves it where it is written. */
  bodyElement?: ElementLike | false;
  /** Extra classes, for curly invocations. */
  class?: string;
  /** More classes, as a classic component takes them. */
  classNames?: string | readonly string[];
  /** The element's id, for curly invocations. */
  id?: string;
  /** Another name for `@id`. */
  elementId?: string;
}

interface TetheredDivSignature {
  Element: HTMLDivElement;
  Args: { input: Arguments<EmberTetherArgs> };
  Blocks: { default: [] };
}

const OPTIONS = [
  ...POSITION_OPTIONS,
  'target',
  'enabled',
  'classes',
  'addTargetClasses',
  'pinnedClass',
  'outOfBoundsClass',
  'onCreate',
  'onUpdate',
  'onRepositioned',
] as const;

/** What `<EmberTether>` renders. */
export default class TetheredDiv extends Component<TetheredDivSignature> {
  readonly #page = documentOf(this);
  /**
   * The `div` stays where it is written until the first render is complete. If
   * it started at the end of the page, content that focuses itself would scroll
   * the page there. `@target` is not read until then either, because a modifier
   * in the same render may be about to set it.
   */
  @tracked private hasRendered = false;

  constructor(owner: Owner, args: TetheredDivSignature['Args']) {
    super(owner, args);
    runInit(args.input.component);
  }

  private get options(): AttachOptions {
    const { input } = this.args;
    return {
      ...input.pick(OPTIONS),
      classPrefix: input.get('classPrefix') ?? 'ember-tether',
    };
  }

  private get attributes(): Pick<EmberTetherArgs, 'id' | 'class'> {
    const { input } = this.args;
    const classes = [
      'ember-tether',
      ...input.all('classNames').flat(),
      ...input.all('class'),
    ];
    return {
      id: input.get('elementId') ?? input.get('id'),
      class: classes.filter(Boolean).join(' '),
    };
  }

  private readonly destination = (placeholder: Node): Destination => {
    if (isServer(this.#page)) return 'in-place';
    if (!this.hasRendered) return void inPhase('move', this.#start);
    const { input } = this.args;
    if (!isGiven(input.get('target')) || input.get('bodyElement') === false)
      return 'in-place';
    try {
      return this.#body(placeholder);
    } catch {
      // `explain` reports it, outside the render.
    }
  };

  readonly #start = (): void => {
    if (!this.isDestroying) this.hasRendered = true;
  };

  #body(placeholder?: Node): Node {
    const bodyElement = this.args.input.get('bodyElement');
    if (isGiven(bodyElement))
      return isNode(bodyElement) && bodyElement.nodeType === 11
        ? bodyElement
        : toElement('bodyElement', bodyElement, placeholder);

    const owner = ownerOf(this);
    const id = appConfig(owner)['ember-tether']?.bodyElementId;
    // As in ember-tether, a configured element that is not on this page is passed over.
    return (
      (id && findById(id, scopesOf(this.#page, placeholder))) ||
      (rootElementOf(owner) ?? this.#page.body)
    );
  }

  private readonly explain = (): void => {
    const { input } = this.args;
    input.attempt(() => {
      this.#body();
      reject(
        'bodyElement',
        input.get('bodyElement'),
        DEV && 'That is inside the component. Choose an element outside.',
      );
    });
  };

  <template>
    <Portal @destination={{this.destination}} @onMissing={{this.explain}}><div
        id={{this.attributes.id}}
        class={{this.attributes.class}}
        ...attributes
        {{attach this.options owner=@input.owner}}
      >
        {{yield}}
      </div></Portal>
  </template>
}
