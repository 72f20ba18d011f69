import { click, settled, triggerKeyEvent } from '@ember/test-helpers';
import { findMenu, findPopover, findTooltip } from './popups.ts';

/** A dialog's outermost element, and its overlay. */
function anatomy(container: HTMLElement) {
  const wrapper = container.matches('.emd-in-place')
    ? null
    : container.closest<HTMLElement>('.ember-modal-wrapper');
  return {
    root: wrapper ?? container,
    overlay: wrapper?.querySelector<HTMLElement>(':scope > [data-emd-overlay]'),
  };
}

/** The `z-index` that decides where a dialog paints among the others. */
function level(dialog: HTMLElement): number {
  const { root, overlay } = anatomy(dialog);
  const levels = [root, overlay ?? dialog, dialog].map((part) =>
    parseInt(getComputedStyle(part).zIndex),
  );
  return levels.find((value) => !isNaN(value)) ?? 0;
}

/** The containers of the open dialogs, from the bottom one to the top one. */
export function findDialogs(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('.ember-modal-dialog')]
    .filter((dialog) => !dialog.closest('[inert][data-state="closing"]'))
    .sort((a, b) => level(a) - level(b));
}

function topFor(helper: string): HTMLElement {
  const all = findDialogs();
  const top =
    all.findLast((each) => each.matches('[role$="dialog"]')) ?? all.at(-1);
  if (top) return top;
  throw new Error(
    `${helper}(): no dialog is open. Await the step that opens it first; after modalDialog.open(), await settled().`,
  );
}

/** The top dialog's container, passing over tooltips. Throws if none is open. */
export const findTopDialog = (): HTMLElement => topFor('findTopDialog');

/** Presses Escape, as a user of the top dialog, menu, popover or tooltip would. */
export async function dismissByEscape(): Promise<void> {
  const isPopupOpen = findMenu() ?? findPopover() ?? findTooltip();
  const scope = isPopupOpen ? document.body : topFor('dismissByEscape');
  const focused = document.activeElement;
  const target = focused && scope.contains(focused) ? focused : scope;
  await triggerKeyEvent(target, 'keydown', 'Escape');
  await triggerKeyEvent(
    document.activeElement ?? document.body,
    'keyup',
    'Escape',
  );
}

/** Clicks the top dialog's overlay. */
export async function dismissByOverlay(): Promise<void> {
  const dialog = topFor('dismissByOverlay');
  const { overlay } = anatomy(dialog);
  if (!overlay)
    throw new Error(
      `dismissByOverlay(): the top dialog ("${dialog.textContent.trim().slice(0, 40)}") has no overlay. Use dismissByEscape(), or click outside it if it has @clickOutsideToClose.`,
    );
  await click(overlay);
}

/** The container of the top dialog of `modalDialog.confirm()`, or `null`. */
export const findConfirm = (): HTMLElement | null =>
  findDialogs().findLast((each) => each.matches('.aloft-confirm')) ?? null;

async function answerConfirm(helper: string, answer: boolean): Promise<void> {
  // A test may have called `confirm()` itself, just now.
  await settled();
  const button = findConfirm()?.querySelector(`button[value="${answer}"]`);
  if (!button)
    throw new Error(
      `${helper}(): no confirm is open. Await the step that calls modalDialog.confirm() first, and render a <ModalOutlet />.`,
    );
  await click(button);
}

/** Clicks the confirm button of the top `confirm()`, which resolves with `true`. */
export const acceptConfirm = (): Promise<void> =>
  answerConfirm('acceptConfirm', true);

/** Clicks the cancel button of the top `confirm()`, which resolves with `false`. */
export const cancelConfirm = (): Promise<void> =>
  answerConfirm('cancelConfirm', false);
