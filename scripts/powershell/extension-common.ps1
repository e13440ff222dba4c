#!/usr/bin/env pwsh
# What an extension's script needs beyond common.ps1, which this file brings with it. Dot-source it.

. (Join-Path $PSScriptRoot 'common.ps1')

# A setting such as db.url, with every layer merged.
function Get-ExtensionConfig {
    param([string]$Id, [string]$Key, $Default = $null)
    $json = Invoke-Specify @('extension', 'config', $Id, '--json')
    if ($LASTEXITCODE -ne 0) { throw "cannot read the config of $Id" }
    $value = $json -join "`n" | ConvertFrom-Json
    foreach ($part in $Key.Split('.')) {
        $property = if ($value -is [System.Management.Automation.PSCustomObject]) { $value.PSObject.Properties[$part] }
        if ($null -eq $property -or $null -eq $property.Value) { return $Default }
        $value = $property.Value
    }
    return $value
}
