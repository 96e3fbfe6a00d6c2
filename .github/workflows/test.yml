# Runs the linters and every test on each change.
name: test
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    env:
      CARGO_INCREMENTAL: 0
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable
      - uses: Swatinem/rust-cache@v2
      - run: scripts/test

  windows:
    runs-on: windows-latest
    timeout-minutes: 120
    env:
      CARGO_INCREMENTAL: 0
      PYTHONUTF8: 1
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - uses: actions/setup-python@v5
        with: { python-version: "3.12" }
      - run: rustup update stable
      - uses: Swatinem/rust-cache@v2
      - run: npm ci
      - run: npm run build
      # In PowerShell, since Git's Perl cannot configure OpenSSL.
      - run: cargo test --workspace --locked --no-run
      - name: Install what the window tests need
        id: tools
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          cargo install tauri-driver --version '^2' --locked --debug
          python -m venv .tools/venv
          .tools/venv/Scripts/pip install --constraint tests/peers/requirements.txt openpyxl
          & "$env:CONDA/Scripts/conda" create --yes --prefix .tools/poppler --override-channels --channel conda-forge poppler
          Add-Content $env:GITHUB_PATH "$PWD/.tools/poppler/Library/bin"

          # The driver must be of the web view's version.
          $webview = 'HKLM:/SOFTWARE/WOW6432Node/Microsoft/EdgeUpdate/Clients/{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}'
          $version = Get-ItemPropertyValue $webview pv
          Invoke-WebRequest "https://msedgedriver.microsoft.com/$version/edgedriver_win64.zip" -OutFile .tools/driver.zip
          Expand-Archive .tools/driver.zip .tools/driver
          Add-Content $env:GITHUB_PATH "$PWD/.tools/driver"

          # For an administrator, WebView2 takes the port of tests/window/windows.js only from a policy.
          reg add HKLM\SOFTWARE\Policies\Microsoft\Edge\WebView2\AdditionalBrowserArguments /f /v alarmwart-desktop.exe /d --remote-debugging-port=9222
          Set-DisplayResolution -Width 1920 -Height 1080 -Force
      - run: cargo test --workspace --locked --no-fail-fast
      - run: npm run test:window
        if: ${{ !cancelled() && steps.tools.outcome == 'success' }}

  dependencies:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: EmbarkStudios/cargo-deny-action@v2
