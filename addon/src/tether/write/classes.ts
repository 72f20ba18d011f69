import { isElement } from '../../input/values.ts';
import { abuttedSides, rectOfLayout } from '../geometry/describe.ts';
import type { Side } from '../geometry/rect.ts';
import type { Contact, Plan } from '../geometry/types.ts';
import { attachmentsOf, type Attachments } from '../options/attachments.ts';
import type { TetherSettings } from '../options/tether-settings.ts';
import { patch, unpatch } from '../../dom/patch.ts';

interface ClassState extends Attachments {
  enabled: boolean;
  contacts: Contact[];
  abutted: Side[];
}

const NOWHERE = { top: false, left: false } as const;

/** The classes that the element and the target share. */
function sharedClasses(
  { className, constraints }: TetherSettings,
  state: ClassState,
): string {
  let names = state.enabled ? ` ${className('enabled')}` : '';
  const add = (
    base: string,
    side: string | false,
    withBase?: boolean,
  ): void => {
    if (!base || !side) return;
    if (withBase && !names.includes(` ${base} `)) names += ` ${base}`;
    names += ` ${base}-${side}`;
  };

  for (const key of ['top', 'left'] as const) {
    add(className('element-attached'), state.attachment[key]);
    add(className('target-attached'), state.targetAttachment[key]);
  }
  for (const { constraint, side, pinned } of state.contacts) {
    const own = constraints[constraint];
    add(
      pinned
        ? own?.pinnedClass || className('pinned')
        : own?.outOfBoundsClass || className('out-of-bounds'),
      side,
      true,
    );
  }
  for (const side of state.abutted) add(className('abutted'), side, true);
  return names;
}

/** One tether's classes, on its element and its target. */
export class Classes {
  #target?: HTMLElement;
  #settings?: TetherSettings;
  #key?: string;

  readonly state: ClassState = {
    enabled: false,
    attachment: NOWHERE,
    targetAttachment: NOWHERE,
    contacts: [],
    abutted: [],
  };

  setEnabled(
    enabled: boolean,
    settings: TetherSettings,
    isPlaced: boolean,
  ): void {
    this.state.enabled = enabled;
    // Classes may change the element's size, so they have to be there for the first measurement.
    if (enabled && !isPlaced) this.show(settings, settings);
    else this.#write(settings);
  }

  showPlan({ layout }: Plan, settings: TetherSettings): boolean {
    Object.assign(this.state, attachmentsOf(layout, settings), {
      contacts: [...layout.top.contacts, ...layout.left.contacts],
      abutted: abuttedSides(rectOfLayout(layout), layout.target),
    });
    return this.#write(settings);
  }

  loseTarget(settings: TetherSettings): void {
    this.#write({ ...settings, addTargetClasses: false });
  }

  release({ element }: TetherSettings): void {
    this.state.enabled = false;
    unpatch(element, this);
    this.#releaseTarget();
  }

  /** Sets the classes for attachments that do not come from a plan. */
  show(
    { attachment, targetAttachment }: Attachments,
    settings: TetherSettings,
  ): void {
    Object.assign(this.state, { attachment, targetAttachment });
    this.#write(settings);
  }

  /** Returns whether the element's or the target's classes changed. */
  #write(settings: TetherSettings): boolean {
    const { attachment, targetAttachment, contacts, abutted, enabled } =
      this.state;
    let key = `${enabled}${attachment.top}${attachment.left}${targetAttachment.top}${targetAttachment.left} ${abutted.join()}`;
    for (const { constraint, side, pinned } of contacts)
      key += `${constraint}${side}${pinned}`;
    if (key === this.#key && settings === this.#settings) return false;
    this.#key = key;
    this.#settings = settings;

    const target =
      settings.addTargetClasses && isElement(settings.target)
        ? settings.target
        : undefined;
    if (this.#target !== target) this.#releaseTarget();
    this.#target = target;

    const shared = sharedClasses(settings, this.state);
    const mark = (node: HTMLElement | undefined, role: string): boolean =>
      !!node &&
      patch(node, this, {
        tokens: {
          class: (settings.className(role) + shared).trim() || undefined,
        },
      });
    const changed = mark(settings.element, 'element');
    return mark(target, 'target') || changed;
  }

  #releaseTarget(): void {
    if (this.#target) unpatch(this.#target, this);
  }
}
