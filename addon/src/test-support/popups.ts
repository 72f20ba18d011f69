import {
  click,
  find,
  settled,
  triggerEvent,
  waitUntil,
} from '@ember/test-helpers';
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

/** Moves the pointer onto an element, waits out the delay, and returns its tooltip. */
export async function showTooltip(
  target: Target,
  { timeout = 2000 } = {},
): Promise<HTMLElement> {
  const element = elementFor('showTooltip', target);
  // `triggerEvent` refuses a disabled button.
  const pointAt = (each: Element) =>
    each.dispatchEvent(
      new MouseEvent('pointerover', { bubbles: true, composed: true }),
    );
  pointAt(document.documentElement);
  pointAt(element);
  const described = () => {
    // A real pointer that rests on the page reports itself after each layout.
    pointAt(element);
    const tooltip = findTooltip();
    return (
      tooltip &&
      element.closest(`[aria-describedby~="${CSS.escape(tooltip.id)}"]`) &&
      tooltip
    );
  };
  await settled();
  const tooltip = await waitUntil(described, {
    timeout,
    timeoutMessage: `showTooltip(): no tooltip showed within ${timeout} ms.`,
  });
  await settled();
  return tooltip;
}

async function open(helper: string, target: Target): Promise<HTMLElement> {
  const trigger = elementFor(helper, target);
  if (!trigger.hasAttribute('aria-haspopup'))
    throw new Error(`${helper}(): that element has no trigger modifier.`);
  if (trigger.getAttribute('aria-expanded') !== 'true') await click(trigger);
  const content = (trigger.getRootNode() as Document).getElementById(
    trigger.getAttribute('aria-controls') ?? '',
  );
  if (content) return content;
  throw new Error(
    `${helper}(): it did not open. If it has @open, does @onOpenChange set that?`,
  );
}

/** Clicks a popover's trigger, unless it is open already, and returns the content. */
export const openPopover = (trigger: Target): Promise<HTMLElement> =>
  open('openPopover', trigger);

/** Clicks a menu's trigger, unless it is open already, and returns the list. */
export const openMenu = (trigger: Target): Promise<HTMLElement> =>
  open('openMenu', trigger);

const tidy = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Opens a menu, and clicks the item that has this text. */
export async function chooseMenuItem(
  trigger: Target,
  text: string,
): Promise<void> {
  const menu = await open('chooseMenuItem', trigger);
  const items = [...menu.querySelectorAll('[role^=menuitem]')];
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
  if (item.matches(':disabled,[aria-disabled=true],a.disabled'))
    throw new Error(`chooseMenuItem(): "${wanted}" is disabled.`);
  await click(item);
}
