import { assert as emberAssert, deprecate } from '@ember/debug';
import QUnit, { module, test } from 'qunit';

module('suite | development build', function () {
  test("Ember's assertions are on", function (assert) {
    assert.throws(() => emberAssert('it is checked', false), /it is checked/);
  });

  test('a deprecation is a failure', function (assert) {
    const results = [];
    const { assert: shared } = QUnit;
    const { pushResult } = shared;
    shared.pushResult = (result) => results.push(result);
    deprecate('It is old.', false, {
      id: 'old',
      for: 'test-app',
      since: { available: '1.0.0', enabled: '1.0.0' },
      until: '2.0.0',
    });
    shared.pushResult = pushResult;

    assert.deepEqual(results, [
      { result: false, message: 'Deprecated (old): It is old.' },
    ]);
  });
});
