name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      # The expected compile errors are those of this version.
      - run: rustup default 1.95
      - run: cargo test --workspace

  everything:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # Debian has Chromium as an ordinary package, and the job is root there.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - name: Get the specification's cases
        run: |
          git clone https://github.com/mustache/spec "$RUNNER_TEMP/spec"
          git -C "$RUNNER_TEMP/spec" checkout 9cb20c3
          echo "MUSTACHE_CASES=$RUNNER_TEMP/spec/specs" >> "$GITHUB_ENV"
      - uses: mamba-org/setup-micromamba@v2
      - run: bash .ci/run

  fuzz:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: compiler, flags: -dict=tests/fuzz/mustache.dict }
          - { target: pages, flags: -dict=tests/fuzz/pages.dict }
          - { target: escapers, flags: "" }
    steps:
      - uses: actions/checkout@v4
      - run: rustup default nightly
      - run: cargo install cargo-fuzz --locked
      - run: cargo fuzz run --fuzz-dir tests/fuzz ${{ matrix.target }} -- -max_total_time=900 ${{ matrix.flags }}

  miri:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install nightly --component miri,rust-src
      # The tests keep their guarded page until they end.
      - run: cargo +nightly miri test -p mustache-output -p mustache-core --all-features --lib
        env:
          MIRIFLAGS: -Zmiri-ignore-leaks
