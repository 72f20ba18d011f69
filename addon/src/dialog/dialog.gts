import { registerDestructor } from '@ember/destroyable';
import { get } from '@ember/helper';
import { guidFor } from '@ember/object/internals';
import type Owner from '@ember/owner';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';
import { notePage } from './modality/cover.ts';
import { DIALOG, MODAL } from './behaviours.ts';
import { inPhase } from '../phases.ts';
import { dialogDefaults } from '../app/config.ts';
import { modalRoot } from '../app/modal-root.ts';
import { registerDialog } from '../app/open-dialogs.ts';
import { documentOf, ownerOf } from '../app/owner.ts';
import { toElement } from '../input/elements.ts';
import { InputError } from '../input/input-error.ts';
import { blame, report } from '../input/report.ts';
import layer, { startOpening } from './layer.ts';
import presence, { watchRemoval } from './presence/presence.ts';
import { OnCommit } from '../portal/on-commit.ts';
import Portal, { type Destination } from '../portal/portal.gts';
import attach from '../positioning/attach.ts';
import { Arguments } from './arguments.ts';
import { Frame } from './frame.ts';
import { readSettings, type Attempt, type Settings } from './settings.ts';

interface Source {
  args: object;
  makeOverlayClickableOnIOS?(): void;
}

interface DialogSignature {
  Element: HTMLDivElement;
  Args: {
    /** The public component, whose arguments and fields are read. */
    source: Source;
    tethered?: boolean;
  };
  Blocks: { default: [] };
}

export const overlays = new WeakMap<object, HTMLElement>();

/**
 * The one implementation of both dialogs. It is apart from them so that no
 * member of an app's subclass can collide with one of ours.
 */
export default class Dialog extends Component<DialogSignature> {
  private readonly app = ownerOf(this);
  private readonly name = this.args.tethered
    ? '<TetherDialog>'
    : '<ModalDialog>';
  private readonly frame = new Frame(documentOf(this));
  private readonly opening = startOpening({
    wrapper: this.frame.wrapper,
    overlay: this.frame.overlay,
    attempt: (read) => this.attempt(read),
  });
  private readonly reported = new Set<string>();
  /** A destination that turned out not to exist. The usual root stands in. */
  @tracked private missingId?: string;

  private readonly cache = createCache(() =>
    readSettings(
      new Arguments(this.args.source, dialogDefaults(this.app)),
      !!this.args.tethered,
      this.attempt,
    ),
  );

  constructor(owner: Owner, args: DialogSignature['Args']) {
    super(owner, args);
    overlays.set(args.source, this.frame.overlay);
    const requestClose = () => void this.settings.onClose?.();
    registerDestructor(this, registerDialog(this.app, { requestClose }));
    registerDestructor(this, () => this.frame.remove());
    if (this.frame.isLive)
      inPhase(
        'notify',
        () => this.isDestroying || args.source.makeOverlayClickableOnIOS?.(),
      );
  }

  private get settings(): Settings {
    return getValue(this.cache)!;
  }

  private get id(): string {
    return this.settings.attributes.id || guidFor(this);
  }

  private get root(): Element | undefined {
    const { inPlace, destinationId: id } = this.settings;
    if (inPlace) return;
    return (
      modalRoot(this.app, id) ??
      (id === this.missingId ? modalRoot(this.app) : undefined)
    );
  }

  /** Everything that a commit has to follow. */
  private get layout(): unknown {
    return [this.settings, this.root];
  }

  private readonly complain = (error: unknown): void => {
    const blamed = blame(error, this.name);
    if (!this.reported.has(String(blamed))) report(blamed);
    this.reported.add(String(blamed));
  };

  private readonly attempt: Attempt = (read) => {
    try {
      return read();
    } catch (error) {
      this.complain(error);
    }
  };

  private readonly destination = (): Destination => {
    const { frame, root, settings } = this;
    if (settings.inPlace) return 'in-place';
    if (!root) return;
    // Content may look for itself in the page while it renders.
    if (!frame.wrapper.parentNode) frame.build(root, settings);
    return frame.hostFor(settings);
  };

  private readonly commit = (): void => {
    if (this.root) this.frame.build(this.root, this.settings);
    notePage(this.opening);
    inPhase('move', () => {
      if (this.isDestroying) return;
      if (this.root) this.frame.build(this.root, this.settings);
      this.frame.prune(this.settings);
      const { unusedTarget } = this.settings;
      if (typeof unusedTarget === 'string' && this.frame.isLive)
        this.attempt(() => toElement('target', unusedTarget, this.root));
    });
  };

  private readonly onMissing = (): void => {
    const id = this.settings.destinationId;
    // A server has only what Ember renders, and the rest may be in the page.
    if (!id || !this.frame.isLive || id === this.missingId) return;
    this.missingId = id;
    this.complain(
      new InputError(
        'destinationElementId',
        id,
        'No element has that id. Render one, or leave the argument out to use the modal root.',
      ),
    );
  };

  <template>
    {{~watchRemoval this~}}
    <OnCommit @watch={{this.layout}} @run={{this.commit}} />
    {{~#let this.settings as |settings|~}}
      <Portal @destination={{this.destination}} @onMissing={{this.onMissing}}>
        {{~! Whitespace would be a child of the overlay. ~}}
        <div
          id={{this.id}}
          class={{settings.classes.container}}
          role={{settings.attributes.role}}
          aria-modal={{get settings.attributes "aria-modal"}}
          aria-label={{get settings.attributes "aria-label"}}
          aria-labelledby={{get settings.attributes "aria-labelledby"}}
          aria-describedby={{get settings.attributes "aria-describedby"}}
          tabindex={{if settings.modal "-1"}}
          data-state={{if settings.animatable "opening"}}
          {{attach settings.position owner=this.name names=settings.names}}
          {{presence settings.animatable dialog=this}}
          {{layer this.opening settings (if settings.modal MODAL DIALOG)}}
          ...attributes
        >
          {{yield}}
        </div>
        {{~!~}}
      </Portal>
    {{~/let~}}
  </template>
}
