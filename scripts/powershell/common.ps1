# Functions for the scripts in this folder and for those of extensions. Dot-source it.
# The work is done by `specify script`, so the specify command must be on the PATH.

# Runs specify with a text on its standard input. The result is in $LASTEXITCODE.
function Invoke-Specify {
    param([string[]]$Arguments, [string]$Text)
    if (-not (Get-Command specify -ErrorAction SilentlyContinue)) {
        [Console]::Error.WriteLine('error: the PowerShell scripts need the specify command, which is not on the PATH')
        [Console]::Error.WriteLine("hint: install specify, or switch to the bash scripts with 'specify init --here --script sh'")
        $global:LASTEXITCODE = 1
        return
    }
    # Whatever the caller prefers, a notice on stderr is no failure, and a status may just mean "no".
    $ErrorActionPreference = 'Continue'
    $PSNativeCommandUseErrorActionPreference = $false
    $encoding = [Console]::OutputEncoding
    try {
        [Console]::OutputEncoding = New-Object System.Text.UTF8Encoding $false
        $Text | & specify @Arguments
    } finally {
        [Console]::OutputEncoding = $encoding
    }
}

# Runs `specify script` with these words. They go as JSON in ASCII, and not on the command line, where
# Windows PowerShell drops quotes and empty words, and cmd.exe would act on & and %.
function Send-SpecifyScript {
    param([string[]]$Words)
    $json = ConvertTo-Json -Compress -InputObject $Words
    $ascii = [regex]::Replace($json, '[^ -~]', { param($found) '\u{0:x4}' -f [int][char]$found.Value })
    Invoke-Specify @('script', '--stdin', '--powershell') $ascii
}

# Runs a script, given its name and the caller's $args. There `-ShortName:x`, `-Json:$false` and
# splatted options are two items each. A param block would bind them, but must come first in a
# file, and a preset may paste the script into its own.
function Invoke-SpecifyScript {
    param([object[]]$Arguments)
    $words = New-Object System.Collections.Generic.List[string]
    foreach ($argument in $Arguments) {
        if ($argument -is [bool] -or $argument -is [switch]) {
            if (-not $argument) { $words.RemoveAt($words.Count - 1) }
        } else {
            # Words with commas between them come as a list.
            $word = [string[]]@($argument) -join ' '
            $words.Add(($word -replace '^(-\w+):\z', '$1'))
        }
    }
    Send-SpecifyScript $words
}

# The output of a function of common.sh, or $null if it fails.
function Get-SpecifyValue {
    param([string[]]$Arguments)
    $lines = Send-SpecifyScript (@('common') + $Arguments)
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

# The line goes to the host: as output it would be part of the result, and make that always true.
function Write-SpecifyCheck {
    param([string[]]$Arguments)
    $line = Get-RequiredSpecifyValue $Arguments
    Write-Host $line
    return ($line[2] -eq [char]0x2713)
}

function Test-FileExists {
    param([string]$Path, [string]$Description)
    Write-SpecifyCheck @('check_file', $Path, $Description)
}

function Test-DirHasFiles {
    param([string]$Path, [string]$Description)
    Write-SpecifyCheck @('check_dir', $Path, $Description)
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
