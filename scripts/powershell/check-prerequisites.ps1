#!/usr/bin/env pwsh
# Runs `specify script check-prerequisites`. Pass -Help for its options.

. (Join-Path $PSScriptRoot 'common.ps1')
Invoke-SpecifyScript (@('check-prerequisites') + $args)
if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
