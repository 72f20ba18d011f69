import appearance from 'ember-aloft/ember-modal-appearance.css?raw';
import structure from 'ember-aloft/ember-modal-structure.css?raw';
import styles from 'ember-aloft/styles.css?raw';
import { devtools } from '../../helpers/real-input';
import { addStyles, setupDialogTest } from '../helpers';

export { styles };
export const OLD_STYLES = structure + appearance;
export const MODAL = '.aloft-modal';
export const CLOSE = '.aloft-modal-close';

export const count = (length) => Array.from({ length }, (_, at) => at + 1);

/** A full-page test with no stylesheet of ours. `css` is added for each test. */
export function setupLookTest(hooks, css = styles) {
  setupDialogTest(hooks, { fullPage: true });
  hooks.beforeEach(() => {
    // The last sheet has the older stylesheets, and then the page's layout.
    const sheet = document.adoptedStyleSheets.at(-1);
    while (sheet.cssRules.length > 1) sheet.deleteRule(0);
    addStyles(css);
  });
}

/** Runs `work` while Chromium emulates a medium or media features. */
export async function withMedia(emulation, work) {
  await devtools('Emulation.setEmulatedMedia', emulation);
  try {
    await work();
  } finally {
    await devtools('Emulation.setEmulatedMedia', { media: '', features: [] });
  }
}

/** Whether the pointer would reach an element at its top, middle and bottom. */
export function isUncovered(element) {
  const { left, width, top, bottom } = element.getBoundingClientRect();
  return [top + 2, (top + bottom) / 2, bottom - 2].every((y) =>
    element.contains(document.elementFromPoint(left + width / 2, y)),
  );
}
