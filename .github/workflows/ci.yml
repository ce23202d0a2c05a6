name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Formatting and lint findings change between tool releases, so the system is pinned.
    container: debian:12
    timeout-minutes: 45
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # tb/released/ takes the released tests from the history
      # The checkout belongs to the runner's user, and git refuses it to root: `make dist` needs git.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
      - run: make bitstream CORE=terminal
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: frames
          path: |
            build/sim/*.png
            build/sim/*.xml
      - uses: actions/upload-artifact@v4
        with:
          name: terminal-bitstream
          path: |
            build/tang_nano_9k/terminal/terminal.fs
            build/tang_nano_9k/terminal/report.json
      - uses: actions/upload-artifact@v4
        with:
          name: bitstream
          path: |
            build/bitstream-test/text-vram.fs
            build/bitstream-test/report.json
