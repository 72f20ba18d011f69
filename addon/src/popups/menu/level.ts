import { Revision } from '../../app/revision.ts';
import { isTextField } from '../../dom/controls.ts';
import { focused } from '../../dom/focus.ts';
import { onAbort } from '../../dom/signals.ts';
import { contains } from '../../dom/tree.ts';
import type { Behaviour } from '../../layers/behaviour.ts';
import { closeTransientPopups } from '../../layers/dismiss/transient.ts';
import type { Layer, LayerOptions } from '../../layers/layer.ts';
import type { OpenChangeDetails } from '../../layers/reasons.ts';
import { inPhase } from '../../phases.ts';
import { Disclosure } from '../disclosure.ts';
import { ListNavigation } from '../list-navigation.ts';
import type { Trigger } from '../trigger.ts';
import { closeOnChoice } from './choose.ts';
import { closeOnFocusAway } from './dismiss.ts';
import { focusMenu, type Start } from './first-focus.ts';
import { labelGroups } from './groups.ts';
import { entriesOf } from './item.ts';
import { handleKeys } from './keys.ts';
import { followPointer } from './pointer.ts';

/** What a menu and its submenus share. */
export abstract class MenuLevel extends Disclosure {
  readonly kind = 'menu';
  readonly role = 'menu';
  readonly className = 'aloft-menu';
  abstract readonly parent?: MenuLevel;

  /** The picker that was opened last, until it answers. */
  picking?: AbortController;
  #navigation?: ListNavigation;
  #start?: Start;
  /** What items have started, and needs the content: a dialog written in it, or a file picker. */
  readonly #tasks = new Set<AbortSignal>();
  readonly #taskRevision = new Revision();

  override get isRendered(): boolean {
    this.#taskRevision.consume();
    return this.isOpen || this.#tasks.size > 0;
  }

  override get options(): LayerOptions {
    return {
      ...super.options,
      isTransient: true,
      onNestedDialog: ({ signal }) => this.keepContentUntil(signal),
    };
  }

  /** These two are asked for only while it is open. */
  get navigation(): ListNavigation {
    return this.#navigation!;
  }

  get rootLayer(): Layer {
    return this.parent?.layer ? this.parent.rootLayer : this.layer!;
  }

  keepContentUntil(signal: AbortSignal): void {
    this.parent?.keepContentUntil(signal);
    if (signal.aborted || this.#tasks.has(signal)) return;
    this.#tasks.add(signal);
    onAbort(signal, () => {
      this.#tasks.delete(signal);
      this.#taskRevision.invalidate();
    });
  }

  /** Opens it for a trigger, or moves it there, with the focus at `start`. */
  openAt(start: Start, trigger: Trigger, details: OpenChangeDetails): void {
    const { layer } = this;
    this.#start = layer ? undefined : start;
    this.openFrom(trigger, details);
    if (layer) inPhase('focus', () => focusMenu(layer, this.navigation, start));
  }

  readonly #navigate: Behaviour = (layer, signal) => {
    const { container } = layer;
    const start = this.#start;
    this.#start = undefined;
    this.#navigation = new ListNavigation(container, () =>
      entriesOf(container),
    );
    onAbort(signal, () => (this.#navigation = undefined));
    inPhase('focus', () => {
      const current = focused(container.ownerDocument);
      // A field in it may have focused itself.
      if (!isTextField(current) || !contains(container, current))
        focusMenu(layer, this.navigation, start ?? 'first');
    });
  };

  protected readonly levelBehaviours: readonly Behaviour[] = [
    ...this.sharedBehaviours,
    this.#navigate,
    handleKeys(this),
    followPointer,
    closeOnChoice(this),
    closeOnFocusAway,
    closeTransientPopups,
    labelGroups,
  ];
}
