name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # `.ci/run` installs its three browsers from Debian. Ubuntu has two of them only as snaps.
    container:
      image: node:20-bookworm
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - name: Run every test and linter
        env:
          # Firefox will not start as root in a home folder that another user owns.
          HOME: /root
        run: |
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
          .ci/run
