import {
  click,
  find,
  settled,
  triggerEvent,
  waitUntil,
} from '@ember/test-helpers';
import { DISABLED } from '../dom/controls.ts';
import type { Layer } from '../layers/layer.ts';
import { stack } from '../layers/stack.ts';

type Target = string | Element;

function elementFor(helper: string, target: Target): Element {
  const element = typeof target === 'string' ? find(target) : target;
  if (element) return element;
  throw new Error(`${helper}(): nothing matches "${String(target)}".`);
}

/** Popups may be outside the test's root element, or in a shadow root. */
const findLast = (selector: string): HTMLElement | null =>
  stack.find(({ container }) => container.matches(selector))?.container ?? null;

/** The open popup whose trigger is, or is around, this element. */
const openedFrom = (element: Element, selector: string): Layer | undefined =>
  stack.find(
    ({ container, trigger }) =>
      container.matches(selector) && trigger?.contains(element),
  );

/** The tooltip that is showing, or `null`. */
export const findTooltip = (): HTMLElement | null => findLast('.aloft-tooltip');

/** The popover that opened last, or `null`. */
export const findPopover = (): HTMLElement | null => findLast('.aloft-popover');

/** The menu that opened last, or `null`. */
export const findMenu = (): HTMLElement | null => findLast('.aloft-menu');

/** Moves the pointer off whatever it is on, and waits for the tooltip to go. */
export async function hideTooltip(): Promise<void> {
  await triggerEvent(document.documentElement, 'pointerover');
  await waitUntil(() => !findTooltip(), {
    timeoutMessage:
      'hideTooltip(): it is still showing. If its target has the focus, use blur().',
  });
  await settled();
}

/** Moves the pointer onto an element, and waits out the delay of what that opens. */
async function hoverUntil(
  element: Element,
  selector: string,
  options: { timeout: number; timeoutMessage: string },
): Promise<HTMLElement> {
  // `triggerEvent` refuses a disabled button.
  const send = (type: string, target: Element) =>
    target.dispatchEvent(
      new MouseEvent(type, { bubbles: type === 'pointerover', composed: true }),
    );
  send('pointerleave', element);
  send('pointerover', document.documentElement);
  const hover = () => {
    // A real pointer that rests on the page reports itself after each layout.
    send('pointerover', element);
    return openedFrom(element, selector)?.container;
  };
  hover();
  await settled();
  const popup = await waitUntil(hover, options);
  await settled();
  return popup!;
}

/** Moves the pointer onto an element, waits out the delay, and returns its tooltip. */
export const showTooltip = async (
  target: Target,
  { timeout = 2000 } = {},
): Promise<HTMLElement> =>
  hoverUntil(elementFor('showTooltip', target), '.aloft-tooltip', {
    timeout,
    timeoutMessage: `showTooltip(): no tooltip showed within ${timeout} ms.`,
  });

function contentOf(helper: string, trigger: Element): HTMLElement {
  const layer = openedFrom(trigger, '.aloft-popover,.aloft-menu');
  if (layer) return layer.container;
  throw new Error(
    `${helper}(): it did not open. If it has @open, does @onOpenChange set that?`,
  );
}

async function open(helper: string, target: Target): Promise<HTMLElement> {
  const trigger = elementFor(helper, target);
  if (!trigger.hasAttribute('aria-haspopup'))
    throw new Error(`${helper}(): that element has no trigger modifier.`);
  if (trigger.getAttribute('aria-expanded') !== 'true') await click(trigger);
  return contentOf(helper, trigger);
}

/** Clicks a popover's trigger, unless it is open already, and returns the content. */
export const openPopover = (trigger: Target): Promise<HTMLElement> =>
  open('openPopover', trigger);

/** Moves the pointer onto a hover card's trigger, waits out the delay, and returns the content. */
export const showHoverCard = async (
  trigger: Target,
  { timeout = 2000 } = {},
): Promise<HTMLElement> =>
  hoverUntil(elementFor('showHoverCard', trigger), '.aloft-popover', {
    timeout,
    timeoutMessage: `showHoverCard(): no card showed within ${timeout} ms.`,
  });

/** Clicks a menu's trigger, unless it is open already, and returns the list. */
export const openMenu = (trigger: Target): Promise<HTMLElement> =>
  open('openMenu', trigger);

/** Right-clicks the middle of an element in a `contextTrigger`, and returns the list. */
export async function openContextMenu(target: Target): Promise<HTMLElement> {
  const element = elementFor('openContextMenu', target);
  const { x, y, width, height } = element.getBoundingClientRect();
  await triggerEvent(element, 'contextmenu', {
    button: 2,
    clientX: x + width / 2,
    clientY: y + height / 2,
  });
  const layer = openedFrom(element, '.aloft-menu');
  if (layer) return layer.container;
  throw new Error(
    'openContextMenu(): it did not open. Is the element in a contextTrigger? If the menu has @open, does @onOpenChange set that?',
  );
}

const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();

function itemIn(menu: Element, text: string): Element {
  const items = [...menu.querySelectorAll('[role^=menuitem]')].filter(
    (item) => item.closest('.aloft-menu') === menu,
  );
  const labels = items.map((item) => tidy(item.textContent));
  const wanted = tidy(text);
  // An item may hold a shortcut or an icon as well.
  const partial = items.filter((_, index) => labels[index]!.includes(wanted));
  const item =
    items[labels.indexOf(wanted)] ?? (partial.length === 1 && partial[0]);
  if (!item)
    throw new Error(
      `chooseMenuItem(): no one item says "${wanted}". The items are: ${labels.join(', ')}.`,
    );
  if (item.matches(DISABLED))
    throw new Error(`chooseMenuItem(): "${wanted}" is disabled.`);
  return item;
}

/**
 * Clicks the item that has this text. `from` is a menu's trigger, or a menu that
 * is open. More texts, or an array of them, are a path through submenus.
 */
export async function chooseMenuItem(
  from: Target,
  ...path: [string | string[], ...string[]]
): Promise<void> {
  const texts = path.flat();
  if (!texts.length)
    throw new Error(
      'chooseMenuItem(): pass a trigger or a menu, and the text of an item.',
    );
  let element = elementFor('chooseMenuItem', from);
  for (const text of texts) {
    const menu = element.matches('.aloft-menu')
      ? element
      : await open('chooseMenuItem', element);
    element = itemIn(menu, text);
    if (text !== texts.at(-1) && !element.hasAttribute('aria-haspopup'))
      throw new Error(`chooseMenuItem(): "${tidy(text)}" has no submenu.`);
  }
  await click(element);
}
