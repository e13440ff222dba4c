name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

# Tests that need ../shared, real agents or a second JDK are skipped here; .ci/run has them all.
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        java: [17]
        include:
          - {os: ubuntu-latest, java: 25}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven

      - name: Build the distributions
        run: mvn -B -ntp -DskipTests package

      - name: Use the one with a runtime
        if: runner.os != 'Windows'
        run: |
          tar -xzf core/target/dist/specify-*-*-*.tar.gz -C "$RUNNER_TEMP"
          cd "$RUNNER_TEMP"
          PATH=$(echo "$PWD"/specify-*/bin):$PATH
          specify init demo --ai claude
          cd demo
          specify extension add bug
          specify sync --check

      - name: Use the ZIP
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Expand-Archive core/target/dist/specify-*.zip $env:RUNNER_TEMP
          Set-Location $env:RUNNER_TEMP
          $specify = (Resolve-Path specify-*/bin/specify.cmd).Path
          & $specify init demo --ai claude; if ($LASTEXITCODE) { exit 1 }
          Set-Location demo
          & $specify extension add bug; if ($LASTEXITCODE) { exit 1 }
          & $specify sync --check

      - name: ShellCheck
        if: runner.os == 'Linux'
        run: .ci/shellcheck

      # The suite has only been run on Linux. On Windows the tests that start sh, make links, send
      # signals or read execute bits cannot pass; on macOS those that need setsid, /proc or GNU
      # tools may not. So there it reports, and only the steps above decide.
      - name: Test
        run: mvn -B -ntp verify
        timeout-minutes: 45
        continue-on-error: ${{ runner.os != 'Linux' }}

      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: ${{ matrix.os }}-java-${{ matrix.java }}
          path: |
            core/target/dist/specify-*
            core/target/*-reports/
