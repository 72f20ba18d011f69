import 'ember-modal-dialog/app/styles/ember-modal-dialog/ember-modal-appearance.css';
import 'ember-modal-dialog/app/styles/ember-modal-dialog/ember-modal-structure.css';
import { test } from 'qunit';

test('a script imports the stylesheets by their path in the old package', function (assert) {
  const rules = [...document.styleSheets]
    // The app's own stylesheet has them too.
    .filter(({ href }) => !/\/(app|smoke)\.css$/.test(href))
    .flatMap((sheet) => [...sheet.cssRules])
    .filter(({ selectorText }) =>
      selectorText?.startsWith('.ember-modal-dialog'),
    );
  assert.true(
    rules.some(({ style }) => style.position === 'fixed'),
    'structure',
  );
  assert.true(
    rules.some(({ style }) => style.borderRadius === '8px'),
    'appearance',
  );
});
