name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        suite: [bookworm, trixie] # Debian 12 and 13
    # As root, make installs what it lacks without asking.
    container: debian:${{ matrix.suite }}
    timeout-minutes: 60
    steps:
      - name: Install git and make
        run: |
          apt-get update
          apt-get install -y --no-install-recommends bzip2 ca-certificates git make
          git config --global --add safe.directory '*'

      - uses: actions/checkout@v4

      # .ci/run calls make test-verilator, which takes the newest Verilator from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none

      - run: .ci/run

      - name: Keep the JUnit reports
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: junit-${{ matrix.suite }}
          path: |
            build/**/*.xml
            !build/venv/**

      - name: Keep the waveforms
        if: ${{ failure() }}
        uses: actions/upload-artifact@v4
        with:
          name: waveforms-${{ matrix.suite }}
          path: |
            build/waves
            build/formal/**/trace.vcd
