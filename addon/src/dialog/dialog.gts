import { registerDestructor } from '@ember/destroyable';
import { get } from '@ember/helper';
import { guidFor } from '@ember/object/internals';
import type Owner from '@ember/owner';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { DEV } from 'esm-env';
import { modalRoot } from '../app/modal-root.ts';
import { registerDialog } from '../app/open-dialogs.ts';
import { documentOf, ownerOf } from '../app/owner.ts';
import { targetOf } from '../dom/tethered.ts';
import { contains } from '../dom/tree.ts';
import type { Arguments } from '../input/arguments.ts';
import { reject } from '../input/input-error.ts';
import { findOpeners } from '../layers/focus/openers.ts';
import { watchForeignPopups } from '../layers/foreign/popups.ts';
import { Layer } from '../layers/layer.ts';
import asLayer from '../layers/modifier.ts';
import presence, { watchRemoval } from '../layers/presence/presence.ts';
import { inPhase } from '../phases.ts';
import { OnCommit } from '../portal/on-commit.ts';
import Portal, { type Destination } from '../portal/portal.gts';
import { DIALOG, MODAL } from './behaviours.ts';
import { Frame } from './frame.ts';
import { makeClickableOnIOS } from './ios.ts';
import type { Look } from './look.ts';
import { topLayerOf } from './modality/top-layer.ts';
import { readOptions, type DialogOptions } from './options.ts';
import { Recovery } from './recovery.ts';
import type { DialogArgs, Positioning } from './signature.ts';
import { WatchRender } from './watch-render.ts';

interface DialogSignature {
  Element: HTMLDivElement;
  Args: {
    input: Arguments<DialogArgs>;
    /** Left out, the stylesheet centres it. The positioning itself is a modifier. */
    positioning?: Positioning;
    /** Only `<Modal>` takes the look of `styles.css`. */
    look?: Look;
    /** Called once it is open, in place of `makeClickableOnIOS`. */
    prepareOverlay?: (overlay: HTMLElement) => void;
  };
  Blocks: { default: [requestClose: () => void] };
}

/** The one dialog, behind `<Modal>`, `<ModalDialog>` and `<TetherDialog>`. */
export default class Dialog extends Component<DialogSignature> {
  readonly #app = ownerOf(this);
  private readonly frame = new Frame(documentOf(this));
  readonly #options = createCache(() =>
    readOptions(this.args.input, this.args.positioning, this.args.look),
  );
  /** It is replaced only after an error in a render. */
  @tracked private layer = this.#createLayer(findOpeners());
  private readonly recovery = new Recovery(this, {
    hasStarted: () => (this.#hasStarted ||= !!this.layer.container),
    suspend: () => {
      this.layer.stop?.();
      this.#end();
    },
    resume: () => {
      this.layer = this.#createLayer(this.layer.openers);
      this.#followTopLayer();
    },
    requestClose: () => this.requestClose(),
  });
  #hasStarted = false;
  /** The native modal or fullscreen element outside which only a modal can be used. */
  @tracked private topLayer?: Element;
  /** Read once: Glimmer would write a tracked value again, over the later states. */
  private readonly firstState = this.options.animatable ? 'opening' : undefined;
  /** A destination that turned out not to exist. The usual root stands in. */
  @tracked private missingId?: string;

  constructor(owner: Owner, args: DialogSignature['Args']) {
    super(owner, args);
    const frame = this.frame;
    const { requestClose } = this;
    registerDestructor(this, registerDialog(this.#app, { requestClose }));
    registerDestructor(this, () => this.#end());
    if (frame.isLive) this.#followTopLayer();
    inPhase('notify', () => {
      if (frame.isLive && !this.isDestroying)
        (args.prepareOverlay ?? makeClickableOnIOS)(frame.overlay);
    });
  }

  private readonly requestClose = (): void => {
    if (this.layer.isOpen) this.layer.close('close');
    else this.options.onClose?.({ reason: 'close', event: undefined });
  };

  #createLayer(openers: Layer['openers']): Layer {
    const { wrapper, overlay } = this.frame;
    const { attempt } = this.args.input;
    return new Layer({ owner: this.#app, wrapper, overlay, openers, attempt });
  }

  #end(): void {
    this.layer.end();
    this.frame.remove();
  }

  #followTopLayer(): void {
    this.topLayer = topLayerOf();
    const follow = () => {
      const { isOpen, container } = this.layer;
      if (!isOpen) return;
      const top = topLayerOf(targetOf(container) ?? container);
      if (top !== this.topLayer) this.topLayer = top;
    };
    const { signal } = this.layer;
    for (const type of ['fullscreenchange', 'toggle', 'close'])
      addEventListener(type, follow, { capture: true, signal });
  }

  private get options(): DialogOptions {
    return getValue(this.#options)!;
  }

  private get id(): string {
    return this.options.attributes.id || guidFor(this);
  }

  get #root(): Element | undefined {
    const { inPlace, modal, destinationId: id } = this.options;
    if (inPlace) return;
    const root =
      modalRoot(this.#app, id) ??
      (id === this.missingId ? modalRoot(this.#app) : undefined);
    const top = modal ? undefined : this.topLayer;
    return top?.isConnected && !contains(top, root) ? top : root;
  }

  /** Everything that the frame has to follow. */
  private get layout(): unknown {
    return [this.options, this.#root, this.layer];
  }

  private readonly destination = (): Destination => {
    const { options } = this;
    if (options.inPlace) return 'in-place';
    if (!this.#root) return;
    // Content may look for itself in the page while it renders.
    if (!this.frame.wrapper.parentNode) this.#buildFrame();
    return this.frame.hostFor(options);
  };

  #buildFrame(): void {
    const root = this.#root;
    if (root && !this.layer.hasEnded) this.frame.build(root, this.options);
  }

  private readonly commit = (): void => {
    this.#buildFrame();
    const { modal, onClose } = this.options;
    if (this.frame.isLive && (modal || onClose)) watchForeignPopups(this.layer);
    inPhase('move', () => {
      if (this.isDestroying) return;
      this.#buildFrame();
      this.frame.prune(this.options);
    });
  };

  private readonly onMissing = (): void => {
    const id = this.options.destinationId;
    // A server has only what Ember renders, and the rest may be in the page.
    if (!id || !this.frame.isLive || id === this.missingId) return;
    this.missingId = id;
    this.args.input.attempt(() =>
      reject(
        'destinationElementId',
        id,
        DEV &&
          'No element has that id. Render one, or leave the argument out to use the modal root.',
      ),
    );
  };

  <template>
    {{~#if (watchRemoval this.frame)}}{{/if~}}
    <OnCommit @watch={{this.layout}} @run={{this.commit}} />
    {{~#let this.options as |options|~}}
      <Portal
        @destination={{this.destination}}
        @onMissing={{this.onMissing}}
      ><div
          id={{this.id}}
          class={{options.classes.container}}
          role={{options.attributes.role}}
          aria-modal={{if options.modal "true"}}
          aria-label={{get options.attributes "aria-label"}}
          aria-labelledby={{get options.attributes "aria-labelledby"}}
          aria-describedby={{get options.attributes "aria-describedby"}}
          tabindex={{if options.modal "-1"}}
          data-state={{this.firstState}}
          {{presence this.frame options.animatable}}
          {{asLayer this.layer options (if options.modal MODAL DIALOG)}}
          ...attributes
        >
          <WatchRender @onRendered={{this.recovery.onRendered}}>{{yield
              this.requestClose
            }}</WatchRender>
        </div></Portal>
    {{~/let~}}
  </template>
}
