import assert from 'node:assert/strict';

/**
 * A page, and not a QUnit test, since in a classic build the tests' own imports
 * would define a module that the app lacks.
 */
export async function useOtherAddons(page) {
  await page.waitForSelector('.ember-modal-dialog:focus');
  // Only our wormhole, and only the dialog's copy of it, keeps them usable.
  const usable = await page.$$eval('#notices > b', (notices) =>
    notices.filter((it) => !it.closest('[inert]')).map((it) => it.textContent),
  );
  assert.deepEqual(usable, [
    'v1, by name',
    'v1, by import',
    'v2, by name',
    'v2, by import',
  ]);
}
