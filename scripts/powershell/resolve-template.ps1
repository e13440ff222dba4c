#!/usr/bin/env pwsh
# Runs `specify script resolve-template`. Pass -Help for its options.

. (Join-Path $PSScriptRoot 'common.ps1')
Invoke-SpecifyScript (@('resolve-template') + $args)
if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
