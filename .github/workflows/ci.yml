name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # Chromium's sandbox needs user namespaces, which Ubuntu withholds from programs without an AppArmor profile.
      - name: Allow Chromium's sandbox
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      # It installs FET, which judges our timetables, and whatever else is missing.
      - run: .ci/run

  test:
    name: ${{ matrix.os }}, Rust ${{ matrix.rust }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, rust: stable }
          - { os: macos-latest, rust: stable }
          # This is rust-version in Cargo.toml.
          - { os: ubuntu-latest, rust: "1.89" }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      CARGO_INCREMENTAL: 0
      CARGO_PROFILE_DEV_DEBUG: false
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install ${{ matrix.rust }} --profile minimal --no-self-update
      - run: cargo +${{ matrix.rust }} test --workspace --locked --no-fail-fast
