import { registerDeprecationHandler } from '@ember/debug';
import { setApplication } from '@ember/test-helpers';
import { start } from 'ember-qunit';
import * as QUnit from 'qunit';
import Application from 'smoke/app';

export default function startTests(options) {
  const results = [];
  // The report grows with each assertion, which would move the page under a test.
  document.getElementById('qunit').hidden = true;
  QUnit.config.testTimeout = 20_000;
  QUnit.on('testEnd', ({ fullName, errors }) =>
    results.push({
      name: fullName.join(' > '),
      errors: errors.map(
        ({ message, actual, expected }) =>
          `${message ?? ''} (got ${QUnit.dump.parse(actual)}, expected ${QUnit.dump.parse(expected)})`,
      ),
    }),
  );
  QUnit.on('error', (error) =>
    results.push({ name: 'no uncaught error', errors: [String(error)] }),
  );
  QUnit.on('runEnd', () => (window.results = results));

  setApplication(
    Application.create({ rootElement: '#ember-testing', autoboot: false }),
  );
  registerDeprecationHandler((message) =>
    QUnit.assert.pushResult({ result: false, message }),
  );
  start(options);
}
