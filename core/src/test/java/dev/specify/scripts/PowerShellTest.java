package dev.specify.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything that is written for PowerShell, run by a real one. */
class PowerShellTest {
  private static final String SCRIPTS = ".specify/scripts/powershell/";
  private static final String CREATE = SCRIPTS + "create-new-feature.ps1";

  private Sandbox box;

  @BeforeEach
  void makeProject(@TempDir Path temporary) throws IOException {
    Path awkward = Files.createDirectory(temporary.resolve("a [folder] é订"));
    box =
        Sandbox.project(awkward, "copilot", "--script", "ps")
            .variable("POWERSHELL_TELEMETRY_OPTOUT", "1")
            .variable("POWERSHELL_UPDATECHECK", "Off")
            .withSpecifyOnThePath();
    assumeTrue(box.exec("sh", "-c", "command -v pwsh").exit() == 0, "needs pwsh");
  }

  @Test
  void theScriptsTakeAFeatureFromItsDescriptionToItsTasks() {
    assertThat(box.exec("sh", "-c", CREATE + " -Json 'Export 订单'").ok().out())
        .as("started from another shell, as the commands spell it")
        .contains("\"BRANCH_NAME\":\"001-export-订单\"");
    Run early = box.exec("pwsh", "-NoProfile", "-File", SCRIPTS + "setup-tasks.ps1").exits(1);
    assertThat(early.err()).contains("plan.md not found");

    String code =
        """
        Set-Location .specify/scripts/powershell
        (./setup-plan.ps1 -Json | ConvertFrom-Json).IMPL_PLAN
        (./setup-tasks.ps1 -Json | ConvertFrom-Json).FEATURE_DIR
        (./check-prerequisites.ps1 -Json -PathsOnly | ConvertFrom-Json).BRANCH
        (./resolve-template.ps1 plan-template -Json | ConvertFrom-Json).TEMPLATE_NAME
        ./update-agent-context.ps1 -AgentType qwen
        """;
    assertThat(lines(code))
        .containsExactly(
            box.path("specs/001-export-订单/plan.md").toString(),
            box.path("specs/001-export-订单").toString(),
            "001-export-订单",
            "plan-template",
            "Created QWEN.md");
  }

  @Test
  void optionsMayBeSplattedOrHaveAColon() {
    String code =
        """
        $options = @{Json = $true; DryRun = [switch]$true; Timestamp = $false; ShortName = 'splat'}
        (CREATE @options | ConvertFrom-Json).BRANCH_NAME
        (CREATE -Json:$true -DryRun -ShortName:1e3 -Number:010 | ConvertFrom-Json).BRANCH_NAME
        (CREATE -Json:$false -DryRun export orders, invoices)[0]
        """;
    assertThat(lines(code.replace("CREATE", CREATE)))
        .containsExactly("001-splat", "010-1e3", "BRANCH_NAME: 001-export-orders-invoices");
    Run asFile =
        box.exec("pwsh", "-NoProfile", "-File", CREATE, "-Json:$false", "-DryRun:$true", "ab");
    assertThat(asFile.ok().out()).startsWith("BRANCH_NAME: 001-ab\n");
    assertThat(box.snapshot("specs").keySet()).noneMatch(name -> name.contains("spec.md"));
  }

  /** Legacy is what Windows PowerShell does, and what every PowerShell does for specify.cmd. */
  @ParameterizedTest
  @ValueSource(strings = {"Standard", "Legacy"})
  void textArrivesAsItIs(String passing) {
    String text = "a \"b\" & c|%PATH% $(d) `e \\\" 订🎉 \\";
    box.variable("TEXT", text).variable("PASSING", passing);
    String code =
        """
        $PSNativeCommandArgumentPassing = $env:PASSING
        $OutputEncoding = [Text.Encoding]::ASCII
        . .specify/scripts/powershell/common.ps1
        foreach ($label in $env:TEXT, '~', '--%', '-Json:') { $null = Test-FileExists '' $label }
        """;
    assertThat(lines(code)).containsExactly("  ✗ " + text, "  ✗ ~", "  ✗ --%", "  ✗ -Json:");
  }

  @Test
  void theHintPinsAPowerShell() {
    box.variable("SPECIFY_FEATURE_DIRECTORY", "specs/it's ‘$x’");
    String hint = pwsh(CREATE + " -ShortName one").ok().err();
    box.variable("SPECIFY_FEATURE_DIRECTORY", "");
    assertThat(lines(hint + "$env:SPECIFY_FEATURE_DIRECTORY")).containsExactly("specs/it's ‘$x’");
  }

  @Test
  void theFunctionsGiveValuesToAStrictScript() {
    box.run("script", "create-new-feature", "--short-name", "x").ok();
    box.run("extension", "add", "git").ok();
    String code =
        """
        Set-StrictMode -Version Latest
        $ErrorActionPreference = 'Stop'
        $PSNativeCommandUseErrorActionPreference = $true
        . .specify/scripts/powershell/extension-common.ps1
        $root = Get-RepoRoot
        $root; Find-SpecifyRoot specs; Get-CurrentBranch; Get-FeatureDir $root 002-y
        $paths = Get-FeaturePathsEnv -NoPersist
        $paths.HAS_GIT; Test-HasGit; Test-FeatureBranch 001-x; Test-FeatureBranch main
        if (Test-FileExists $paths.TASKS tasks) { 'there' } else { 'missing' }
        if (Test-DirHasFiles specs all) { 'there' } else { 'missing' }
        Get-InvokeSeparator; Format-SpecKitCommand plan
        $null -eq (Resolve-Template none); $null -eq (Resolve-TemplateContent none)
        (Resolve-TemplateContent spec-template) -ceq [IO.File]::ReadAllText((Resolve-Template spec-template))
        Get-ExtensionConfig git branch_numbering; Get-ExtensionConfig git auto_commit.default unset
        Get-ExtensionConfig git branch_numbering.length unset
        Save-FeatureJson $root specs/002-y
        """;
    String expected =
        """
        ROOT
        ROOT
        001-x
        ROOT/specs/002-y
        False
        False
        True
        False
          ✗ tasks
        missing
          ✓ all
        there
        .
        /speckit.plan
        True
        True
        True
        sequential
        False
        unset
        """;
    assertThat(pwsh(code).ok().out()).isEqualTo(expected.replace("ROOT", box.root.toString()));
    assertThat(box.read(".specify/feature.json")).contains("specs/002-y");
  }

  @Test
  void withoutSpecifyAScriptSaysWhatToDo() {
    Run run = pwsh("$env:PATH = ''; " + CREATE + " albums; exit $LASTEXITCODE").exits(1);
    assertThat(run.err()).contains("not on the PATH", "--script sh");
  }

  @Test
  void copilotsHookRunsAPackagesScriptWhichCanBlock() {
    Pack pack =
        Pack.extension("demo")
            .command(
                "run",
                "---\ndescription: Handle\nscripts:\n  ps: scripts/on.ps1 'a b'\n---\nText.\n")
            .file(
                "scripts/on.ps1",
                "#!/usr/bin/env pwsh\n\"said $($args[0]) $([Console]::In.ReadToEnd())\"; exit 2\n")
            .tweak(it -> it + "\nevents: {pre_tool_use: {command: speckit.demo.run}}\n");
    box.add(pack).ok();
    assertThat(box.path(".specify/extensions/demo/scripts/on.ps1")).isExecutable();

    String line =
        Parsers.json(box.read(".github/hooks/speckit.json"))
            .at("/hooks/preToolUse/0/powershell")
            .asText();
    box.variable("LINE", line);
    Run run = box.exec("sh", "-c", "echo '[1]' | pwsh -NoProfile -Command \"$LINE\"");
    assertThat(run.exits(2).out()).contains("said a b [1]");
    assertThat(pwsh("$env:PATH = ''; " + line)).isEqualTo(new Run(0, "", ""));
  }

  private List<String> lines(String code) {
    return pwsh(code).ok().out().lines().toList();
  }

  private Run pwsh(String code) {
    box.write("try.ps1", code);
    return box.exec("pwsh", "-NoProfile", "-File", "try.ps1");
  }
}
