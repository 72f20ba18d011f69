// The options that only the Tether class has: those for its CSS classes and for re-parenting.
import { native } from '../../dom/native.ts';
import { toElement } from '../../input/elements.ts';
import { isNode, toFlag } from '../../input/values.ts';
import { toWords, type Attachments } from './attachments.ts';
import { toSettings, type Settings } from './settings.ts';
import type { TetherOptions } from './types.ts';

export interface TetherSettings extends Settings, Attachments {
  bodyElement?: Node;
  addTargetClasses: boolean;
  /** The class for a key such as `pinned`, or `''` if it is dropped. */
  className: (key: string) => string;
}

function toBodyElement(
  value: TetherOptions['bodyElement'],
  element: Element,
): Node | undefined {
  if (value === false) return;
  if (isNode(value)) return value;
  return toElement('bodyElement', value || native(element).ownerDocument.body);
}

function toClassNames({
  classPrefix,
  classes,
  pinnedClass,
  outOfBoundsClass,
}: TetherOptions): TetherSettings['className'] {
  const prefix = classPrefix ?? 'tether';
  const renamed: Record<string, string | false | undefined> = {
    ...classes,
    ...(pinnedClass && { pinned: pinnedClass }),
    ...(outOfBoundsClass && { 'out-of-bounds': outOfBoundsClass }),
  };
  return (key) => (renamed[key] ?? (prefix ? `${prefix}-${key}` : key)) || '';
}

/** Throws before anything is changed if an option is wrong. */
export function toTetherSettings(options: TetherOptions): TetherSettings {
  const settings = toSettings(options);
  const { joints, typedAttachments, element } = settings;
  return Object.assign(settings, {
    attachment: toWords(joints, 0, typedAttachments[0]),
    targetAttachment: toWords(joints, 1, typedAttachments[1]),
    bodyElement: toBodyElement(options.bodyElement, element),
    addTargetClasses: toFlag(options.addTargetClasses, true),
    className: toClassNames(options),
  });
}
