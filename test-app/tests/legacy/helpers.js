import { registerWarnHandler } from '@ember/debug';

/** Collects the warnings of each test, as `this.warnings`. */
export function collectWarnings(hooks) {
  let warnings;
  hooks.before(() =>
    // A handler cannot be removed.
    registerWarnHandler((message, options, next) =>
      warnings ? warnings.push(message) : next(message, options),
    ),
  );
  hooks.beforeEach(function () {
    warnings = this.warnings = [];
  });
  hooks.afterEach(() => (warnings = undefined));
}
