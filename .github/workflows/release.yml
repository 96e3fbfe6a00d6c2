# Builds the installers for a tag and keeps them as artifacts. The macOS app is signed ad hoc, the others not at all.
name: release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    # A package needs the C library that it was built with, or a later one.
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y ca-certificates git
      - uses: actions/checkout@v4
      - run: scripts/package-linux
      - uses: actions/upload-artifact@v4
        with: { name: linux, path: dist/*.deb }

  installer:
    strategy:
      matrix:
        include:
          - { os: windows-latest, bundle: nsis }
          - { os: macos-latest, bundle: dmg }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: rustup update stable
      - run: npm ci
      - run: npm run build
      - run: npx tauri build --bundles ${{ matrix.bundle }} -- --workspace --locked
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.bundle }}
          path: |
            target/release/bundle/nsis/*.exe
            target/release/bundle/dmg/*.dmg
            target/release/alarmwart
            target/release/alarmwart.exe
            THIRD-PARTY-NOTICES.txt
