#!/usr/bin/env pwsh
# Runs `specify script setup-tasks`. Pass -Help for its options.

. (Join-Path $PSScriptRoot 'common.ps1')
Invoke-SpecifyScript (@('setup-tasks') + $args)
if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
