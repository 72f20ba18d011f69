import type Owner from '@ember/owner';
import Component from '@glimmer/component';
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { modifier } from 'ember-modifier';
import { DEV } from 'esm-env';
import Dialog from '../dialog/dialog.gts';
import { toElement } from '../input/elements.ts';
import { inPhase } from '../phases.ts';
import attach from '../positioning/attach.ts';
import { runInit } from './classic.ts';
import type { ModalDialogArguments } from './dialog-arguments.ts';
import { readPosition, type DialogPosition } from './dialog-position.ts';

interface PositionedDialogSignature {
  Element: HTMLDivElement;
  Args: { input: ModalDialogArguments; alwaysTethered?: boolean };
  Blocks: { default: [] };
}

/** Each public component's overlay, for its `makeOverlayClickableOnIOS`. */
export const overlays = new WeakMap<object, HTMLElement>();

/** The core dialog, tethered or put beside a target as its arguments say. */
export default class PositionedDialog extends Component<PositionedDialogSignature> {
  readonly #position = createCache(() => {
    if (DEV) this.args.input.warnOfEscape();
    return readPosition(this.args.input, !!this.args.alwaysTethered);
  });

  constructor(owner: Owner, args: PositionedDialogSignature['Args']) {
    super(owner, args);
    runInit(args.input.component);
  }

  private get position(): DialogPosition {
    return getValue(this.#position)!;
  }

  private readonly prepareOverlay = (overlay: HTMLElement): void => {
    const component: { args: object; makeOverlayClickableOnIOS?(): void } =
      this.args.input.component;
    overlays.set(component, overlay);
    component.makeOverlayClickableOnIOS?.();
  };

  /** A centred dialog does not use its `@target`, but a wrong one is still a mistake. */
  private readonly checkTarget = modifier((container: Element) => {
    const { unusedTarget } = this.position;
    if (typeof unusedTarget !== 'string') return;
    inPhase('notify', () => {
      if (!this.isDestroying)
        this.args.input.attempt(() =>
          toElement('target', unusedTarget, container),
        );
    });
  });

  <template>
    <Dialog
      @input={{@input}}
      @positioning={{this.position}}
      @prepareOverlay={{this.prepareOverlay}}
      {{attach
        this.position.options
        owner=@input.owner
        names=this.position.names
      }}
      {{this.checkTarget}}
      ...attributes
    >{{yield}}</Dialog>
  </template>
}
