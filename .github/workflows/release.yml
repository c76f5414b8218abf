name: Release

on:
  push:
    tags: ["v[0-9]*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      matrix:
        include:
          # A binary needs a C library at least as new as the one it was built with, so this is an older Ubuntu.
          - { os: ubuntu-22.04, target: x86_64-unknown-linux-gnu }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      TARGET: ${{ matrix.target }}
      NAME: khe-${{ github.ref_name }}-${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal --no-self-update --target "$TARGET"
      - name: Build
        run: cargo +stable install --locked --path crates/khe-cli --target "$TARGET" --root installed
      # An Arm runner is not sure to run a binary for Intel.
      - name: Check the version, and solve the example school
        if: matrix.target != 'x86_64-apple-darwin'
        run: |
          test "$(installed/bin/khe --version)" = "khe ${GITHUB_REF_NAME#v}"
          installed/bin/khe solve testdata/school.xml -o timetable.xml --work-limit 300000 --report timetable.html
      - name: Pack
        run: |
          mkdir "$NAME" dist
          cp installed/bin/* README.md LICENSE-APACHE LICENSE-MIT "$NAME"
          if [ "$RUNNER_OS" = Windows ]; then
            7z a "dist/$NAME.zip" "$NAME"
          else
            tar czf "dist/$NAME.tar.gz" "$NAME"
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: dist
          if-no-files-found: error

  publish:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum khe-* >SHA256SUMS
      # The release exists already if its tag was made on GitHub's page for new releases.
      - name: Attach the binaries
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" khe-* SHA256SUMS --clobber
