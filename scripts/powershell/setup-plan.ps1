#!/usr/bin/env pwsh
# Runs `specify script setup-plan`. Pass -Help for its options.

. (Join-Path $PSScriptRoot 'common.ps1')
Invoke-SpecifyScript (@('setup-plan') + $args)
if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
