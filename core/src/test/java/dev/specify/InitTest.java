package dev.specify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.io.ShellWords;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitTest {
  @TempDir Path temporary;

  @Test
  void setsUpAProjectAndSaysWhatToTypeNext() {
    Sandbox box = new Sandbox(temporary);

    Run run = box.run("init", "my demo", "--ai", "claude,codex").ok();

    assertThat(run.out()).contains("cd 'my demo'", "/speckit.specify", "$speckit-specify");
    assertThat(box.snapshot("my demo"))
        .containsKeys(
            ".git/",
            ".claude/commands/speckit.plan.md",
            ".agents/skills/speckit-plan/SKILL.md",
            ".specify/scripts/bash/setup-plan.sh*",
            ".specify/templates/spec-template.md",
            ".specify/templates/commands/plan.md",
            ".specify/memory/constitution.md");
    assertThat(box.snapshot("../home")).containsOnlyKeys("/");
    box.in(box.path("my demo/.claude")).run("sync", "--check").ok();
  }

  @Test
  void everyAgentOfTheContractGetsItsFilesWhereItLooksForThem() throws IOException {
    List<String> lines = Files.readAllLines(Repository.shared("contract/agents.tsv"));
    Set<String> seen = new HashSet<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] row = line.split("\t");
      if (row[1].equals("neither")) {
        continue;
      }
      Sandbox box = new Sandbox(Files.createTempDirectory(temporary, row[0]));
      String options =
          row[0].equals("generic")
              ? "--commands-dir .bot"
              : seen.add(row[0]) ? "" : row[15].replaceAll(".* ", "");
      Run run =
          box.run("init", "--here", "--integration", row[0], "--integration-options=" + options)
              .ok();

      String path =
          row[4].replace("<--commands-dir>", ".bot").replace("~", "../home")
              + "/"
              + row[5].replace("<c>", "plan");
      JsonNode plan = Parsers.command(path, box.read(path));
      assertThat(plan.fieldNames()).toIterable().as(path).contains(row[7].split(","));
      assertThat(plan.get("prompt").asText())
          .contains(
              ".specify/scripts/bash/setup-plan.sh --json",
              "`" + row[10].replace("plan", "tasks") + "`");
      assertThat(run.out()).contains(row[10] + " ");
      assertThat(box.has(".git")).isFalse();
      box.run("sync", "--check").ok();
    }
    assertThat(seen).hasSize(39);
  }

  @ParameterizedTest
  @CsvSource({
    "claude, .claude/commands/speckit.plan.md, .claude/skills",
    "copilot, .github/agents/speckit.plan.agent.md, .github/skills",
    "cursor-agent, .cursor/commands/speckit.plan.md, .cursor/skills",
    "bob, .bob/commands/speckit.plan.md, .bob/skills"
  })
  void aProjectKeepsItsLayoutUntilAnotherIsAskedFor(String agent, String command, String skills) {
    Sandbox box = Sandbox.project(temporary, agent);

    box.run("init", "--here", "--force", "--integration", agent).ok();
    assertThat(List.of(box.has(command), box.has(skills))).containsExactly(true, false);

    box.run("init", "--here", "--force", "--no-git", "--ai", agent, "--ai-skills").ok();
    assertThat(List.of(box.has(command), box.has(skills + "/speckit-plan/SKILL.md")))
        .containsExactly(false, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ai", "--integration"})
  void theTenCommandsForClaudeStayWithin45Kilobytes(String flag) {
    Sandbox box = new Sandbox(temporary);
    box.run("init", "--here", flag, "claude").ok();

    List<String> files =
        box.snapshot(".claude").values().stream().filter(text -> !text.isEmpty()).toList();

    assertThat(files).hasSize(10);
    assertThat(String.join("", files).getBytes(UTF_8).length).isLessThanOrEqualTo(45_000);
  }

  @Test
  void runAgainItLosesNothing() {
    Sandbox box = new Sandbox(temporary);
    String settings =
        "{\r\n\t// mine\r\n\t\"chat.promptFilesRecommendations\": {\"speckit.plan\": false},\r\n}\r\n";
    box.write(".vscode/settings.json", settings);
    box.run("init", "--here", "--force", "--ai", "copilot", "--preset", "lean").ok();
    box.write(".specify/memory/constitution.md", "Ours\n");
    box.write(".specify/templates/plan-template.md", "Our plan\n");
    box.write(".github/agents/speckit.mine.agent.md", "Mine\n");
    box.edit(".github/agents/speckit.clarify.agent.md", text -> text + "One more thing.\n");
    Map<String, String> before = box.snapshot();

    box.run("init", "--here", "--force", "--ai", "copilot").ok();

    assertThat(box.snapshot()).isEqualTo(before);
    assertThat(box.read(".vscode/settings.json"))
        .contains(
            "\t// mine\r\n",
            "\"speckit.plan\": false},\r\n}",
            "\"speckit.tasks\": true",
            ".specify/scripts/bash/")
        .doesNotContain("\"speckit.plan\": true")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void anAgentAddedLaterGetsEveryPackageAndTheOthersStay() {
    Sandbox box = Sandbox.project(temporary, "claude", "--extension", "bug", "--preset", "lean");

    box.run("init", ".", "--force", "--integration", "codex").ok();

    assertThat(box.read(".agents/skills/speckit-plan/SKILL.md")).contains("source: preset:lean");
    assertThat(box.has(".agents/skills/speckit-bug-fix/SKILL.md")).isTrue();
    assertThat(box.has(".claude/commands/speckit.bug.fix.md")).isTrue();
  }

  @Test
  void stateFilesHaveTheValuesThatSpecKitWrites() throws IOException {
    Path sample = Repository.shared("contract/state-samples");
    Sandbox box = new Sandbox(temporary);
    box.in(box.base)
        .run("init", "project", "--force", "--integration", "claude", "--script", "sh")
        .ok();
    box.in(box.root).run("extension", "add", "--dev", sample.resolve("packages/ext-alpha")).ok();
    box.run("extension", "add", sample.resolve("packages/ext-beta"), "--dev", "--priority", 5).ok();
    box.run("preset", "add", "--dev", sample.resolve("packages/preset-one")).ok();
    box.run("preset", "add", "--dev", sample.resolve("packages/preset-two"), "--priority=5").ok();

    for (String file :
        List.of(
            "init-options.json",
            "integration.json",
            "extensions.yml",
            "extensions/.registry",
            "presets/.registry",
            "extensions/alpha/alpha-config.yml")) {
      UnaryOperator<String> timeless =
          text -> text.replaceAll("20\\d\\d-.*\\+00:00", "TIME").strip();
      assertThat(timeless.apply(box.read(".specify/" + file)))
          .isEqualTo(
              timeless.apply(Files.readString(sample.resolve("1.0.1-claude/.specify/" + file))));
    }
  }

  @Test
  void aMissingChoiceIsAMenuOnATerminal() {
    Sandbox box = new Sandbox(temporary).onTerminal();

    Run run = box.typing("nonsense\n6, gemini\n3\n").run("init", "--here").ok();

    assertThat(run.err()).contains(" 6 claude", "not on the menu", "3 py");
    assertThat(box.read(".claude/skills/speckit-plan/SKILL.md"))
        .contains("python3 .specify/scripts/python/setup_plan.py --json");
    assertThat(box.snapshot())
        .containsKeys(
            ".gemini/commands/",
            ".specify/scripts/python/setup_plan.py",
            ".specify/scripts/bash/common.sh*");
  }

  @Test
  void withoutATerminalTheAgentComesFromTheEnvironment() {
    Sandbox box = new Sandbox(temporary).variable("SPECKIT_INTEGRATION_DEFAULT", "qwen");

    box.run("init", "--here", "--script", "ps").ok();

    assertThat(box.read(".qwen/commands/speckit.plan.md"))
        .contains(".specify/scripts/powershell/setup-plan.ps1 -Json");
  }

  @Test
  void aFolderThatIsInUseNeedsAgreement() {
    Sandbox box = new Sandbox(temporary);
    box.write("sub/notes.txt", "mine");

    box.refused("init", "sub", "--ai", "claude").failsWith("exists already", "--force");
    box.refused("init", "--here", "--ai", "claude").failsWith("not empty", "--yes");
    box.typing("n\n").run("init", "--here", "--ai", "claude").ok();
    assertThat(box.has(".specify")).isFalse();
    box.typing("y\n").run("init", "--here", "--ai", "claude").ok();
    assertThat(box.has(".specify")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a/b --ai claud|did you mean `claude`",
        "--ai claude|no project name",
        "a --here --ai claude|both",
        "a/b --ai generic|--ai-commands-dir",
        "a --ai generic --ai-commands-dir ../out|not inside the project",
        "a --ai generic --ai-commands-dir .git/hooks|not inside the project",
        "a --ai claude --ai-commands-dir x|only the agent `generic`",
        "a --integration claude --integration-options=--nope|`--nope` is not an option",
        "a --ai claude --script zsh|sh, ps or py",
        "a --ai claude --preset nope|there is no preset `nope`"
      })
  void aMistakeLeavesNothingBehind(String arguments, String message) {
    new Sandbox(temporary).refused((Object[]) ("init " + arguments).split(" ")).failsWith(message);
  }

  @Test
  void aDryRunCreatesNothing() {
    Sandbox box = new Sandbox(temporary);

    Run run = box.run("init", "new/demo", "--ai", "claude", "--dry-run").ok();

    assertThat(run.out()).contains("would create .claude/commands/speckit.plan.md");
    assertThat(box.has("new")).isFalse();
  }

  @Test
  void aMissingProgramIsOnlyAWarning() {
    Sandbox box = new Sandbox(temporary).variable("PATH", temporary.resolve("bin").toString());
    Sandbox.write(temporary.resolve("bin/kiro"), new byte[0]);
    temporary.resolve("bin/kiro").toFile().setExecutable(true);

    Run run = box.run("init", "a", "--ai", "claude,kiro").ok();

    assertThat(run.err())
        .contains("warning: `claude` is not on the PATH", "no git repository")
        .doesNotContain("kiro");
    assertThat(box.run("init", "b", "--integration", "claude", "--ignore-agent-tools").ok().err())
        .isEmpty();
    assertThat(box.run("check").ok().out())
        .containsPattern("claude +Claude Code +missing")
        .containsPattern("Kiro CLI +found")
        .containsPattern("Zed +skipped");
  }

  @Test
  void noRepositoryIsStartedInsideAnother() {
    Sandbox box = new Sandbox(temporary);
    box.git("init", "-q");

    box.run("init", "part", "--ai", "claude").ok();

    assertThat(box.has("part/.git")).isFalse();
  }

  @Test
  void projectsThatShareTheHomeFolderLeaveEachOthersSkills() throws IOException {
    Sandbox box = Sandbox.project(temporary, "hermes", "--extension", "bug");
    String skill = "../home/.hermes/skills/speckit-bug-fix/SKILL.md";

    box.in(box.base).run("init", "other", "--integration", "hermes", "--preset", "lean").ok();
    assertThat(box.has(skill)).isTrue();

    box.in(box.root).run("extension", "remove", "bug", "--yes").ok();
    assertThat(box.has(skill)).isFalse();
    assertThat(box.home.toFile().list()).containsExactly(".hermes");
  }

  @Test
  void agentFoldersThatAreLinkedTogetherAreWrittenOnce() throws IOException {
    Sandbox box = new Sandbox(temporary);
    Files.createDirectories(box.path(".agents/skills"));
    Files.createDirectories(box.path(".claude"));
    Files.createSymbolicLink(box.path(".claude/skills"), Path.of("../.agents/skills"));

    box.run("init", ".", "--force", "--integration", "claude,codex").ok();

    box.run("sync", "--check").ok();
    assertThat(box.read(".claude/skills/speckit-plan/SKILL.md")).contains("/speckit-tasks");
  }

  @ParameterizedTest
  @CsvSource({
    "nope,2",
    "extension,2",
    "extension nope,2",
    "sync --nope,2",
    "preset remove,2",
    "preset set-priority a b,2",
    "preset set-priority a 0,1",
    "extension list,1",
    "-V,0",
    "preset add -h,0",
    "help hook check,0",
    "version --features --json,0"
  })
  void exitCodesTellMisuseFromFailure(String arguments, int exit) {
    Run run = new Sandbox(temporary).run((Object[]) arguments.split(" ")).exits(exit);

    assertThat(exit == 0 ? run.err() : run.out()).isEmpty();
  }

  @Test
  void theUsersOwnSettingsFolderIsNoProject() {
    Sandbox box = new Sandbox(temporary);
    box.write("../home/.specify/auth.json", "{}");
    box.write("../home/code/a.txt", "");

    box.in(box.home.resolve("code"))
        .run("extension", "add", "bug")
        .failsWith("not in a specify project");
  }

  @Test
  void onARealTerminalTheArrowKeysChoose() throws IOException {
    Sandbox box = new Sandbox(temporary);
    assumeTrue(
        box.exec("script", "-qec", "true", "/dev/null").exit() == 0, "needs util-linux's `script`");
    String java = Sandbox.javaCommand().stream().map(ShellWords::quote).collect(joining(" "));
    Process process =
        box.startProgram("script", "-qec", java + " init --here --script sh", "/dev/null");
    StringBuilder screen = new StringBuilder();
    for (int c = 0; c >= 0 && screen.indexOf("[copilot]: ") < 0; screen.append((char) c)) {
      c = process.getInputStream().read();
    }

    process.getOutputStream().write("\u001b[B,gemini\n".getBytes(UTF_8));
    process.getOutputStream().flush();

    assertThat(Sandbox.finish(process).ok().out())
        .contains("Cursor: 10 skills", "Gemini CLI: 10 commands");
  }
}
