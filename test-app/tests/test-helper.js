import { registerDeprecationHandler } from '@ember/debug';
import { setApplication } from '@ember/test-helpers';
import { start as startQUnit, setupEmberOnerrorValidation } from 'ember-qunit';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';
import Application from 'test-app/app';
import config from 'test-app/config/environment';
import { reportToRunner, runner } from './helpers/runner';

export function start() {
  registerDeprecationHandler((message, { id }) => {
    QUnit.assert.pushResult({
      result: false,
      message: `Deprecated (${id}): ${message}`,
    });
  });
  QUnit.config.testTimeout = 60_000;
  if (runner) {
    // The report grows as tests run, which would move and slow the page under them.
    document.getElementById('qunit').remove();
    reportToRunner(QUnit);
  }

  setApplication(Application.create(config.APP));
  setup(QUnit.assert);
  setupEmberOnerrorValidation();
  startQUnit();
}
