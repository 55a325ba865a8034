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
    # The project's own platform; as root, make installs what it lacks without asking.
    container: debian:bookworm
    timeout-minutes: 60
    steps:
      - name: Install git and make
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git make
          git config --global --add safe.directory '*'

      - uses: actions/checkout@v4

      - run: .ci/run

      - name: Keep the JUnit reports
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: junit
          path: |
            build/**/*.xml
            !build/fusesoc/venv/**

      - name: Keep the waveforms
        if: ${{ failure() }}
        uses: actions/upload-artifact@v4
        with:
          name: waveforms
          path: |
            build/waves
            build/formal/**/trace.vcd
