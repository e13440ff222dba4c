#!/usr/bin/env pwsh
# Runs `specify script create-new-feature`. Pass -Help for its options.

. (Join-Path $PSScriptRoot 'common.ps1')
Invoke-SpecifyScript (@('create-new-feature') + $args)
if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
