# Functions for the scripts in this folder and for those of extensions. Dot-source it.
# The work is done by `specify script`, so the specify command must be on the PATH.

# Runs `specify script` with these arguments. The result is in $LASTEXITCODE.
function Invoke-SpecifyScript {
    param([string[]]$Arguments)
    if (-not (Get-Command specify -ErrorAction SilentlyContinue)) {
        [Console]::Error.WriteLine('error: the PowerShell scripts need the specify command, which is not on the PATH')
        [Console]::Error.WriteLine("hint: install specify, or switch to the bash scripts with 'specify init --here --script sh'")
        $global:LASTEXITCODE = 1
        return
    }
    # Windows PowerShell would take a notice on stderr for a failure.
    $ErrorActionPreference = 'Continue'
    $encoding = [Console]::OutputEncoding
    try {
        [Console]::OutputEncoding = New-Object System.Text.UTF8Encoding $false
        & specify script @Arguments
    } finally {
        [Console]::OutputEncoding = $encoding
    }
}

# The output of a function of common.sh, or $null if it fails.
function Get-SpecifyValue {
    param([string[]]$Arguments)
    $lines = Invoke-SpecifyScript (@('common') + $Arguments)
    if ($LASTEXITCODE -ne 0) { return $null }
    return (@($lines) -join "`n")
}

function Get-RequiredSpecifyValue {
    param([string[]]$Arguments)
    $value = Get-SpecifyValue $Arguments
    if ($null -eq $value) { throw "specify script common $($Arguments[0]) failed" }
    return $value
}

function Find-SpecifyRoot {
    param([string]$StartDir)
    Get-SpecifyValue @('find_specify_root', $StartDir)
}

function Resolve-SpecifyInitDir {
    Get-RequiredSpecifyValue @('resolve_specify_init_dir')
}

function Get-RepoRoot {
    Get-RequiredSpecifyValue @('get_repo_root')
}

function Get-CurrentBranch {
    Get-RequiredSpecifyValue @('get_current_branch')
}

function Get-FeaturePathsEnv {
    param([switch]$NoPersist)
    $call = @('get_feature_paths', '--json')
    if ($NoPersist) { $call += '--no-persist' }
    $paths = Get-RequiredSpecifyValue $call | ConvertFrom-Json
    $paths.HAS_GIT = ($paths.HAS_GIT -eq 'true')
    return $paths
}

function Get-FeatureDir {
    param([string]$RepoRoot, [string]$Branch)
    Get-RequiredSpecifyValue @('get_feature_dir', $RepoRoot, $Branch)
}

function Save-FeatureJson {
    param([string]$RepoRoot, [string]$FeatureDirectory)
    $null = Get-RequiredSpecifyValue @('persist_feature_json', $RepoRoot, $FeatureDirectory)
}

function Test-HasGit {
    return ($null -ne (Get-SpecifyValue @('has_git')))
}

function Test-FeatureBranch {
    param([string]$Branch, [bool]$HasGit = $true)
    return ($null -ne (Get-SpecifyValue @('check_feature_branch', $Branch, "$HasGit".ToLower())))
}

function Test-FileExists {
    param([string]$Path, [string]$Description)
    $line = Get-RequiredSpecifyValue @('check_file', $Path, $Description)
    Write-Output $line
    return ($line[2] -eq [char]0x2713)
}

function Test-DirHasFiles {
    param([string]$Path, [string]$Description)
    $line = Get-RequiredSpecifyValue @('check_dir', $Path, $Description)
    Write-Output $line
    return ($line[2] -eq [char]0x2713)
}

function Get-InvokeSeparator {
    param([string]$RepoRoot)
    Get-RequiredSpecifyValue @('get_invoke_separator', $RepoRoot)
}

function Format-SpecKitCommand {
    param([string]$CommandName, [string]$RepoRoot)
    Get-RequiredSpecifyValue @('format_speckit_command', $CommandName, $RepoRoot)
}

function Resolve-Template {
    param([string]$TemplateName, [string]$RepoRoot)
    Get-SpecifyValue @('resolve_template', $TemplateName, $RepoRoot)
}

function Resolve-TemplateContent {
    param([string]$TemplateName, [string]$RepoRoot)
    # As JSON, because PowerShell splits plain output into lines and loses the last line end.
    $json = Get-SpecifyValue @('resolve_template_content', $TemplateName, '--json', $RepoRoot)
    if ($LASTEXITCODE -eq 2) { throw "cannot read the template $TemplateName" }
    if ($null -eq $json) { return $null }
    return ($json | ConvertFrom-Json).TEMPLATE_CONTENT
}
