import { registerDeprecationHandler } from '@ember/debug';
import { setApplication } from '@ember/test-helpers';
import { start as startQUnit, setupEmberOnerrorValidation } from 'ember-qunit';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';
import Application from 'test-app/app';
import config from 'test-app/config/environment';

export function start() {
  registerDeprecationHandler((message, { id }) => {
    QUnit.assert.pushResult({
      result: false,
      message: `Deprecated (${id}): ${message}`,
    });
  });
  QUnit.config.testTimeout = 60_000;
  if (window.runner) reportToRunner();

  setApplication(Application.create(config.APP));
  setup(QUnit.assert);
  setupEmberOnerrorValidation();
  startQUnit();
}

function reportToRunner() {
  // The report grows as tests run, which would move the page under them.
  document.getElementById('qunit').style.display = 'none';

  QUnit.on('testEnd', ({ fullName, status, errors }) => {
    const details = errors.map(({ message, actual, expected, stack }) =>
      [
        message,
        `actual: ${QUnit.dump.parse(actual)}`,
        `expected: ${QUnit.dump.parse(expected)}`,
        stack?.split('\n').slice(0, 4).join('\n'),
      ].join('\n'),
    );
    window.runner('result', { name: fullName.join(' > '), status, details });
  });
  QUnit.on('error', (error) => {
    window.runner('result', {
      name: 'uncaught error',
      status: 'failed',
      details: [`${error}\n${error?.stack}`],
    });
  });
  QUnit.on('runEnd', () => window.runner('done'));
}
