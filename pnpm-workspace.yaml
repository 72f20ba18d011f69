packages:
  - addon
  - test-app
  - docs-app

overrides:
  # Glint crashes on 2.4.35.
  '@glint/ember-tsc>@volar/typescript': 2.4.31

ignoredBuiltDependencies:
  - '@parcel/watcher'
  - core-js
  - esbuild
