// Calls the app's `calculatePosition`, which has ember-basic-dropdown's contract.
import { DEV } from 'esm-env';
import { native } from '../dom/native.ts';
import type { Values } from '../dom/patch.ts';
import { reject } from '../input/input-error.ts';
import { apply, localOffset, scaleOf } from './geometry/matrix.ts';
import { add, type Pair, type Size } from './geometry/rect.ts';
import { ORIGIN, rectOf } from './measure/measure.ts';
import { spaceOrigin, type Space } from './measure/space.ts';
import { viewportOf } from './measure/viewport.ts';
import type { Settings } from './options/settings.ts';
import type { CalculatedPosition } from './options/types.ts';

type Style = CalculatedPosition['style'];

export interface CustomPosition extends CalculatedPosition {
  insets: Values;
  /** Any other styles that it returned. */
  rest: Values;
  /** Where that puts the element in the viewport. */
  point: Pair;
}

/** A function that reads `parentNode` more often than this is walking up from `body`, and would never end. */
const MAX_PARENT_READS = 20;

/** How often the running function has read `destination.parentNode`. */
let parentReads = 0;

/** Gives back the real `parentNode` that `callWithDestination` replaced. The result then counts as relative to the containing block. */
export function restoreParentNode(destination: Node | null): void {
  parentReads = 0;
  if (destination) Reflect.deleteProperty(destination, 'parentNode');
}

/**
 * ember-basic-dropdown's function, and each copy of it, finds its coordinates from
 * `destination.parentNode`. It throws if the destination is `body`, and is only right
 * for a child of `body`. So during the call `parentNode` is `body`, and a function that
 * reads it is taken to return page coordinates.
 */
function callWithDestination<Result>(
  destination: HTMLElement,
  call: () => Result,
): [result: Result, isForPage: boolean] {
  // For a form with a field named `parentNode`, this does nothing and does not throw.
  Reflect.defineProperty(destination, 'parentNode', {
    configurable: true,
    get() {
      if (++parentReads > MAX_PARENT_READS) restoreParentNode(destination);
      return native(destination).ownerDocument.body;
    },
  });
  try {
    return [call(), parentReads > 0];
  } finally {
    restoreParentNode(destination);
  }
}

/** Converts from ember-basic-dropdown's page coordinates to the containing block's. */
function fromPage(style: Style, home: Space, size: Size): Style {
  const { body } = home.win.document;
  const scale = scaleOf(home.matrix);
  const { top, left, right, width, height } = style;
  const origin =
    getComputedStyle(body).position === 'relative'
      ? rectOf(body)
      : add(ORIGIN, viewportOf(home.win).scroll, -1);
  const point = add(origin, {
    top: top!,
    left: left ?? body.clientWidth - right! - size.width * scale.left,
  });
  if (!Number.isFinite(point.top + point.left)) return style;
  return {
    ...style,
    ...localOffset(home.matrix, spaceOrigin(home), point),
    right: undefined,
    width: typeof width === 'number' ? width / scale.left : width,
    height: typeof height === 'number' ? height / scale.top : height,
  };
}

export function customPosition(
  settings: Settings,
  home: Space,
  size: Size,
  previous?: CalculatedPosition,
): CustomPosition {
  const { element, target, dropdown, matchTriggerWidth } = settings;
  const destination = native(element).parentElement ?? home.win.document.body;
  const [result, isForPage] = callWithDestination(destination, () =>
    // In that contract the trigger is always an element.
    settings.calculatePosition!(target as Element, element, destination, {
      ...dropdown!,
      previousHorizontalPosition: previous?.horizontalPosition,
      previousVerticalPosition: previous?.verticalPosition,
      matchTriggerWidth,
      renderInPlace: false,
    }),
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
  const local = isForPage ? fromPage(style, home, size) : style;
  for (const [key, value] of Object.entries(local)) {
    if (value == null) continue;
    const name = key.startsWith('--')
      ? key
      : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    const isLength =
      /^[-+.\de]+$/.test(`${value}`) && CSS.supports(name, '1px');
    (name in insets ? insets : rest)[name] = `${value}${isLength ? 'px' : ''}`;
  }

  // An inset that is not in pixels is left to the browser, and measured.
  const inset = (side: string): number => Number(insets[side]!.split('px')[0]);
  const room =
    home.container?.members.clientWidth ?? viewportOf(home.win).inner.width;
  const top = inset('top');
  const left =
    insets['left'] === 'auto'
      ? room - inset('right') - size.width
      : inset('left');
  const point = add(
    spaceOrigin(home),
    apply(home.matrix, { top: top || 0, left: left || 0 }),
  );
  if (isNaN(left)) point.left = rectOf(element).left;
  if (isNaN(top)) point.top = rectOf(element).top;
  return { ...result, insets, rest, point };
}
