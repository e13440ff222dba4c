#!/usr/bin/env pwsh
# Runs `specify script update-agent-context`. Pass -Help for its options.

. (Join-Path $PSScriptRoot 'common.ps1')
Invoke-SpecifyScript (@('update-agent-context') + $args)
if ($LASTEXITCODE -ne 0) { exit $LASTEXITCODE }
