package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.io.Sha256;
import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Projects that Spec Kit made, in each of its vintages. */
class AdoptionTest {
  private static final String SKILL = ".claude/skills/speckit-%s/SKILL.md";
  private static final Map<String, String> USERS_FILES =
      Map.of(
          "specs/001-albums/spec.md", "Our spec\r\n",
          ".specify/memory/constitution.md", "Our principles",
          ".claude/commands/speckit.mine.md", "Our own command",
          ".claude/skills/speckit-ours/SKILL.md", "Our own skill",
          ".specify/scripts/bash/deploy.sh", "Our own script",
          ".specify/templates/overrides/plan-template.md", "Our plan");

  @TempDir Path temporary;
  private Sandbox box;

  @BeforeEach
  void writeTheUsersFiles() {
    box = new Sandbox(temporary);
    USERS_FILES.forEach(box::write);
  }

  private void copySample(String name) {
    Path samples = Repository.shared("contract/state-samples");
    Sandbox.copyTree(samples.resolve(name), box.root);
    for (String each : List.of("ext-alpha", "ext-beta", "preset-one", "preset-two")) {
      String folder = each.replace("ext-", "extensions/").replace("preset-", "presets/");
      Sandbox.copyTree(samples.resolve("packages/" + each), box.path(".specify/" + folder));
    }
  }

  /** The 1.0.1 sample, with a file for each hash in its ledgers and for each package's commands. */
  private void specKit101() throws IOException {
    copySample("1.0.1-claude");
    for (String owner : List.of("claude", "speckit")) {
      String ledger = ".specify/integrations/" + owner + ".manifest.json";
      for (Map.Entry<String, JsonNode> file :
          Parsers.json(box.read(ledger)).get("files").properties()) {
        box.write(file.getKey(), "Spec Kit's " + file.getKey() + "\n");
        box.edit(
            ledger,
            text -> text.replace(file.getValue().asText(), Sha256.of(box.read(file.getKey()))));
      }
    }
    box.write(SKILL.formatted("plan"), "The preset's plan, under the old hash");
    box.write(SKILL.formatted("beta-count"), "Count, perhaps edited");
    for (String name : List.of("alpha-greet", "alpha-hi")) {
      String target = ".specify/extensions/alpha/.specify-dev/" + name + "/SKILL.md";
      box.write(target, "Greet");
      Files.createDirectories(box.path(SKILL.formatted(name)).getParent());
      Files.createSymbolicLink(box.path(SKILL.formatted(name)), Path.of("../../../" + target));
    }
  }

  private void oldest(String... commandFiles) {
    box.write(".specify/templates/spec-template.md", "Old template, perhaps edited");
    box.write(".specify/scripts/bash/common.sh", "Old common");
    Stream.of(commandFiles).forEach(path -> box.write(path, "Old " + path));
  }

  /** Runs the command that adopts, and checks what must hold after any adoption. */
  private Run adopt(Object... command) {
    Map<String, String> before = box.snapshot();
    for (String reading :
        List.of(
            "extension list",
            "preset list",
            "hook list",
            "integration list",
            "preset resolve spec-template",
            "upgrade --dry-run")) {
      box.run((Object[]) reading.split(" ")).ok();
    }
    assertThat(box.snapshot()).isEqualTo(before);

    Run run = box.run(command).ok();

    assertThat(run.out()).contains("Adopted this Spec Kit project");
    USERS_FILES.forEach((path, text) -> assertThat(box.read(path)).isEqualTo(text));
    Collection<String> after = box.snapshot().values();
    before.forEach(
        (path, text) -> {
          boolean replaceable =
              text.startsWith("Spec Kit's")
                  || text.startsWith("-> ")
                  || path.matches(".*(\\.json|\\.registry|extensions\\.yml)");
          assertThat(replaceable || after.contains(text))
              .as(path + " is in place or in a backup")
              .isTrue();
        });
    box.run("sync", "--check").ok();
    box.run("doctor").ok();
    box.run("integration", "status").ok();
    return run;
  }

  @Test
  void aProjectOf101KeepsItsPackagesPrioritiesHooksAndSpelling() throws IOException {
    specKit101();
    String hooks = box.read(".specify/extensions.yml");

    assertThat(adopt("upgrade").out()).contains("/speckit-plan", ".specify/backups/");

    assertThat(box.read(SKILL.formatted("plan"))).contains("Plan $ARGUMENTS briefly.");
    assertThat(box.read(SKILL.formatted("tasks")))
        .contains("/speckit-alpha-greet", "/speckit-beta-count");
    assertThat(Files.isSymbolicLink(box.path(SKILL.formatted("alpha-hi")))).isFalse();
    assertThat(box.read(".specify/extensions.yml")).isEqualTo(hooks);
    assertThat(box.run("extension", "list").out())
        .containsSubsequence("(beta)", "priority 5", "(alpha)");
    assertThat(box.run("extension", "config", "alpha", "greeting.word").out()).isEqualTo("howdy\n");
    assertThat(box.read(".specify/templates/spec-template.md"))
        .startsWith("# Feature Specification");
    assertThat(box.run("upgrade").ok().out()).isEqualTo("Nothing to upgrade.\n");
  }

  @Test
  void theFirstChangeAdoptsInTheSameTransaction() throws IOException {
    specKit101();
    box.write(".specify/.lock", "");
    box.refused("extension", "set-priority", "nope", 1);

    box.run("extension", "disable", "alpha").ok();

    assertThat(box.has(SKILL.formatted("alpha-greet"))).isFalse();
    assertThat(box.read(SKILL.formatted("tasks")))
        .contains("/speckit-beta-count")
        .doesNotContain("alpha");
    assertThat(box.read(".specify/templates/spec-template.md")).startsWith("Spec Kit's");
    box.run("sync", "--check").ok();
  }

  @Test
  void aFileKnownToBeEditedIsKeptAndReported() throws IOException {
    specKit101();
    String clarify = SKILL.formatted("clarify");
    box.write(clarify, "Our clarify");
    box.write(".specify/templates/tasks-template.md", "Our tasks");
    box.write(".specify/.gitignore", "feature.json\nscratch/\n");
    box.write(".vscode/settings.json", "{}");
    box.edit(
        ".specify/integrations/claude.manifest.json",
        text ->
            text.replace(
                "\"files\": {",
                "\"files\": {\".vscode/settings.json\": \"" + Sha256.of("{}") + "\","));

    Run run = box.run("upgrade").ok();

    assertThat(run.out()).contains("Kept your edited " + clarify);
    assertThat(run.err()).contains("tasks-template.md is kept", "--yes");
    assertThat(box.read(".specify/.gitignore"))
        .startsWith("feature.json\nscratch/\n")
        .contains("/backups/");
    assertThat(box.has(".vscode/settings.json")).isTrue();
    box.run("sync", "--check").ok();
    assertThat(box.add(Pack.simple("demo").hook("after_clarify", "")).ok().err())
        .contains(clarify + " does not get this change");
    assertThat(box.read(clarify)).isEqualTo("Our clarify");

    box.run("upgrade", "--yes").ok();
    assertThat(box.read(".specify/templates/overrides/tasks-template.md")).isEqualTo("Our tasks");
    box.run("sync", "--force").ok();
    assertThat(box.read(clarify)).contains("/speckit-demo-run");
    assertThat(box.backupsOf(clarify)).containsExactly("Our clarify");
  }

  @Test
  void scriptsStayTogetherWithAnEditedCommonFile() throws IOException {
    specKit101();
    box.write(".specify/scripts/bash/common.sh", "Our common");

    adopt("upgrade");

    assertThat(box.read(".specify/scripts/bash/setup-plan.sh")).startsWith("Spec Kit's");
  }

  @Test
  void aProjectOf030KeepsItsDottedCommands() {
    copySample("0.3.0-claude");
    oldest(".claude/commands/speckit.plan.md", ".claude/commands/speckit.alpha.greet.md");

    adopt("extension", "add", "bug");

    assertThat(box.read(".claude/commands/speckit.tasks.md")).contains("/speckit.alpha.greet");
    assertThat(box.backupsOf("speckit.alpha.greet.md")).hasSize(1);
    assertThat(
            Parsers.json(box.read(".specify/integration.json")).get("default_integration").asText())
        .isEqualTo("claude");
  }

  @ParameterizedTest
  @CsvSource({
    ".claude/commands/speckit.plan.md, claude, .claude/commands/speckit.tasks.md, true",
    ".claude/commands/specify.md, claude, .claude/commands/speckit.tasks.md, true",
    ".cursor/commands/speckit.plan.md, cursor-agent, .cursor/commands/speckit.tasks.md, true",
    ".github/prompts/speckit.plan.prompt.md, copilot, .github/agents/speckit.tasks.agent.md, true",
    ".agents/skills/speckit-plan/SKILL.md, codex, .agents/skills/speckit-tasks/SKILL.md, true",
    ".qoder/commands/speckit.plan.md, qodercli, .qoder/commands/speckit.tasks.md, true",
    ".kimi/skills/speckit.plan/SKILL.md, kimi, .kimi/skills/speckit.tasks/SKILL.md, true",
    ".opencode/command/speckit.plan.md, opencode, .opencode/commands/speckit.plan.md, false",
    ".codex/prompts/speckit.plan.md, codex, .agents/skills/speckit-plan/SKILL.md, false",
    ".qwen/commands/speckit.plan.toml, qwen, .qwen/commands/speckit.plan.md, false"
  })
  void withNoStateTheAgentIsToldFromItsFolder(
      String old, String agent, String expected, boolean oldPathStays) {
    oldest(old);

    adopt("upgrade");

    assertThat(Parsers.json(box.read(".specify/integration.json")).get("installed_integrations"))
        .extracting(JsonNode::asText)
        .containsExactly(agent);
    assertThat(box.has(expected)).isTrue();
    assertThat(box.has(old)).isEqualTo(oldPathStays);
    box.exec(box.path(".specify/scripts/bash/create-new-feature.sh"), "next one").ok();
  }

  @Test
  void aCommandOfTheUsersIsNotTakenForANewPackages() {
    oldest(".claude/commands/speckit.plan.md", ".claude/commands/speckit.demo.run.md");
    box.write(".specify/.lock", "");

    box.refused("extension", "add", Pack.simple("demo").folderIn(box.base))
        .failsWith("speckit.demo.run.md");
  }

  @Test
  void aPackageThatNoLongerValidatesKeepsItsFilesAndBlocksNothing() throws IOException {
    specKit101();
    box.edit(".specify/extensions/beta/extension.yml", text -> text.replace("0.2.0", "two"));

    assertThat(adopt("upgrade").err()).contains("`beta` is left out", "not a version");

    assertThat(box.read(SKILL.formatted("beta-count"))).isEqualTo("Count, perhaps edited");
  }

  @Test
  void upgradeShowsADiffAndRefreshesPinnedFilesAndBundledPackages() {
    box.run("init", ".", "--force", "--ai", "claude", "--no-git", "--extension", "bug").ok();
    String plan = ".specify/templates/commands/plan.md";
    String shipped = box.read(plan);
    box.write(plan, "An older release\n");
    box.edit(
        ".specify/integrations/speckit.manifest.json",
        text -> text.replace(Sha256.of(shipped), Sha256.of("An older release\n")));
    box.delete(".specify/extensions/bug/README.md");
    box.run("sync").ok();
    assertThat(box.read(".claude/commands/speckit.plan.md")).contains("An older release");

    assertThat(box.run("upgrade", "--dry-run").ok().out())
        .contains("--- a/" + plan, "\n-An older release\n", "\n+## Steps\n");
    box.run("upgrade").ok();

    assertThat(box.read(plan)).isEqualTo(shipped);
    assertThat(box.read(".claude/commands/speckit.plan.md")).contains("## Steps");
    assertThat(box.has(".specify/extensions/bug/README.md")).isTrue();
    assertThat(box.has(".specify/backups")).isFalse();
  }

  @Test
  void aPackagesScriptsAreMadeRunnable() throws IOException {
    specKit101();
    box.write(".specify/extensions/beta/run.sh", "#!/bin/sh\r\necho ran\r\n");

    box.run("upgrade").ok();

    assertThat(box.exec(box.path(".specify/extensions/beta/run.sh")).ok().out()).isEqualTo("ran\n");
    box.run("doctor").ok();
  }
}
