import { DEV } from 'esm-env';
import { reject } from '../input/input-error.ts';
import { apply } from './geometry/matrix.ts';
import { add, type Pair, type Size } from './geometry/rect.ts';
import type { Settings } from './options/settings.ts';
import type { CalculatedPosition } from './options/types.ts';
import { rectOf } from './measure/measure.ts';
import { viewportOf } from './measure/viewport.ts';
import type { Values } from '../dom/patch.ts';
import { siteOrigin, type Site } from './measure/site.ts';

export interface CustomPosition extends CalculatedPosition {
  insets: Values;
  /** Any other styles that it returned. */
  rest: Values;
  /** Where that puts the element in the viewport. */
  point: Pair;
}

/** Calls the app's `calculatePosition`. */
export function customPosition(
  settings: Settings,
  home: Site,
  size: Size,
  previous?: CalculatedPosition,
): CustomPosition {
  const { element, target, dropdown, matchTriggerWidth } = settings;
  // The signature is ember-basic-dropdown's, where the trigger is always an element.
  const result = settings.calculatePosition!(
    target as Element,
    element,
    element.parentElement ?? element.ownerDocument.body,
    {
      ...dropdown!,
      previousHorizontalPosition: previous?.horizontalPosition,
      previousVerticalPosition: previous?.verticalPosition,
      matchTriggerWidth,
      renderInPlace: false,
    },
  );
  const style = (result as Partial<CalculatedPosition> | undefined)?.style;
  if (!style || Object.values(style).some(Number.isNaN)) {
    reject(
      "calculatePosition's result",
      result,
      DEV && 'Return { style: { top, left } } in pixels, synchronously.',
    );
  }

  const insets: Values = {
    top: 'auto',
    right: 'auto',
    bottom: 'auto',
    left: 'auto',
  };
  const rest: Values = {};
  for (const [key, value] of Object.entries(style)) {
    const name = key.startsWith('--')
      ? key
      : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    if (value != null)
      (name in insets ? insets : rest)[name] =
        typeof value === 'number' && name !== 'z-index'
          ? `${value}px`
          : `${value}`;
  }

  const rect = rectOf(element);
  const room =
    home.container?.element.clientWidth ?? viewportOf(home.win).inner.width;
  const inset = (side: string): number => parseFloat(insets[side]!);
  const left = isNaN(inset('left'))
    ? room - inset('right') - size.width
    : inset('left');
  const point = add(
    siteOrigin(home),
    apply(home.matrix, { top: inset('top') || 0, left: left || 0 }),
  );
  if (isNaN(left)) point.left = rect.left;
  if (isNaN(inset('top'))) point.top = rect.top;
  return { ...result, insets, rest, point };
}
