# Tests every change on the three systems. A version tag also builds the installers, launches each, and drafts a release.
name: Release

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-24.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          # The package tests clone this checkout.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - name: Test the desktop window and the ways of installing
        if: runner.os == 'Linux'
        run: |
          # Chromium's sandbox needs user namespaces, which Ubuntu keeps from programs that it has no profile for.
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum npm run test:desktop
          xvfb-run --auto-servernum npm run test:package

  package:
    if: github.ref_type == 'tag' || github.event_name == 'workflow_dispatch'
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-24.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - name: Check that the tag names this version
        if: github.ref_type == 'tag'
        run: |
          version=$(node --print 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::The tag is $GITHUB_REF_NAME, but package.json has version $version."
            exit 1
          fi
      - run: npm ci
      - name: Build the installers, and sign them if the secrets are set
        env:
          WIN_CSC_LINK: ${{ runner.os == 'Windows' && secrets.WINDOWS_CERTIFICATE || '' }}
          WIN_CSC_KEY_PASSWORD: ${{ runner.os == 'Windows' && secrets.WINDOWS_CERTIFICATE_PASSWORD || '' }}
          CSC_LINK: ${{ runner.os == 'macOS' && secrets.MAC_CERTIFICATE || '' }}
          CSC_KEY_PASSWORD: ${{ runner.os == 'macOS' && secrets.MAC_CERTIFICATE_PASSWORD || '' }}
          APPLE_ID: ${{ runner.os == 'macOS' && secrets.APPLE_ID || '' }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ runner.os == 'macOS' && secrets.APPLE_APP_SPECIFIC_PASSWORD || '' }}
          APPLE_TEAM_ID: ${{ runner.os == 'macOS' && secrets.APPLE_TEAM_ID || '' }}
        run: |
          # A missing secret arrives as an empty string, which electron-builder on macOS takes for a certificate's path.
          [ -n "$CSC_LINK" ] || unset CSC_LINK CSC_KEY_PASSWORD
          if [ -n "${CSC_LINK:-}$WIN_CSC_LINK" ]; then
            npm run package -- --config.forceCodeSigning=true
          else
            echo "::notice::The $RUNNER_OS packages are unsigned."
            CSC_IDENTITY_AUTO_DISCOVERY=false npm run package
          fi
      - name: Launch the installed and the portable program
        if: runner.os == 'Windows'
        run: |
          setup=(release/*-setup.exe)
          MSYS_NO_PATHCONV=1 "${setup[0]}" /S /currentuser
          node test/package/launch.ts "$LOCALAPPDATA/Programs/Car Hire Ledger/Car Hire Ledger.exe"
          node test/package/launch.ts release/*-portable.exe
      - name: Launch the program in each disk image
        if: runner.os == 'macOS'
        run: |
          arch -x86_64 /usr/bin/true || sudo softwareupdate --install-rosetta --agree-to-license
          for image in release/*.dmg; do
            volume=$(mktemp -d)
            hdiutil attach "$image" -mountpoint "$volume" -nobrowse -readonly
            node test/package/launch.ts "$volume/Car Hire Ledger.app/Contents/MacOS/Car Hire Ledger"
          done
      - name: Launch the AppImage and the program in the archive
        if: runner.os == 'Linux'
        run: |
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
          sudo apt-get update -qq
          sudo apt-get install -qq libfuse2t64
          xvfb-run --auto-servernum node test/package/launch.ts release/*.AppImage
          folder=$(mktemp -d)
          tar --extract --file release/*.tar.gz --directory "$folder" --strip-components 1
          xvfb-run --auto-servernum node test/package/launch.ts "$folder/car-hire-ledger"
      - uses: actions/upload-artifact@v6
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/car-hire-ledger-*.exe
            release/car-hire-ledger-*.dmg
            release/car-hire-ledger-*.AppImage
            release/car-hire-ledger-*.tar.gz

  # The only job that may write runs none of the project's code or libraries.
  release:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: installers-*
          merge-multiple: true
      - run: sha256sum car-hire-ledger-* >SHA256SUMS.txt
      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes car-hire-ledger-* SHA256SUMS.txt
