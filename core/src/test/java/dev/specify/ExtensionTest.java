package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionTest {
  private static final String COMMAND = ".claude/commands/speckit.demo.run.md";
  private static final String CONFIG = ".specify/extensions/demo/demo-config.yml";

  @TempDir Path temporary;
  private Sandbox box;
  private final Pack demo = Pack.simple("demo");

  @BeforeEach
  void createProject() {
    box = Sandbox.project(temporary, "claude,gemini");
  }

  @Test
  void installsTheSameFromAFolderAZipAndATarball() {
    demo.file("scripts/é 文.sh", "#!/bin/sh\r\necho hi\r\n");
    Set<Map<String, String>> results = new HashSet<>();
    for (Path source :
        List.of(
            demo.folderIn(box.base),
            demo.zipIn(box.base, ""),
            demo.zipIn(box.base, "repo-v1/packages/demo/"),
            Pack.tar(box.base, demo.files("./repo/")))) {
      box.run("extension", "add", source).ok();
      assertThat(box.read(COMMAND)).contains("Run demo on $ARGUMENTS.");
      assertThat(box.read(".gemini/commands/speckit.demo.run.toml"))
          .contains("Run demo on {{args}}.");
      results.add(box.snapshot(".specify/extensions/demo"));
      box.run("extension", "remove", "demo", "--yes").ok();
    }
    assertThat(results)
        .singleElement()
        .satisfies(
            files -> assertThat(files).containsEntry("scripts/é 文.sh*", "#!/bin/sh\necho hi\n"));
  }

  @Test
  void disableRemovesItsCommandsAndHooksAndEnableBringsThemBack() {
    Map<String, String> without = box.snapshot(".claude");
    box.add(demo.hook("after_plan", "optional: false")).ok();
    Map<String, String> with = box.snapshot();

    box.run("extension", "disable", "the DEMO package").ok();
    assertThat(box.snapshot(".claude")).isEqualTo(without);
    assertThat(box.read(".specify/extensions.yml")).contains("enabled: false");
    assertThat(box.run("extension", "disable", "demo").ok().out()).contains("already");

    box.run("extension", "enable", "demo").ok();
    assertThat(box.snapshot()).isEqualTo(with);
  }

  @Test
  void removeAsksFirst() {
    box.add(demo).ok();

    box.refused("extension", "remove", "demo").failsWith("--yes");
    box.typing("n\n").run("extension", "remove", "demo").ok();
    assertThat(box.has(COMMAND)).isTrue();
    box.typing("y\n").run("extension", "remove", "demo").ok();
    assertThat(box.has(COMMAND)).isFalse();
    assertThat(box.has(".specify/extensions/demo")).isFalse();
    assertThat(box.has(".specify/backups")).isFalse();
  }

  @Test
  void keptConfigWinsOverThePackagesOwnCopy() {
    box.add(demo.file("demo-config.yml", "level: shipped\n")).ok();
    box.write(CONFIG, "level: mine\n");

    box.run("extension", "remove", "demo", "--keep-config", "--force").ok();
    box.add(demo).ok();

    assertThat(box.read(CONFIG)).isEqualTo("level: mine\n");
    assertThat(box.has(".specify/extensions/demo/.keep-config")).isFalse();
  }

  @Test
  void removeSavesConfigAndWhateverElseTheUserPutInTheFolder() {
    demo.config("level: 1\n");
    for (String level : List.of("first", "second")) {
      box.add(demo).ok();
      box.write(CONFIG, level);
      box.write(".specify/extensions/demo/data/" + level + ".txt", "work");
      assertThat(box.run("extension", "remove", "demo", "--yes").ok().out())
          .contains(".specify/extensions/.backup/demo/", ".specify/backups/");
      assertThat(box.backupsOf(level + ".txt")).containsExactly("work");
    }
    assertThat(box.read(".specify/extensions/.backup/demo/demo-config.yml")).isEqualTo("second");
    assertThat(box.backupsOf("demo-config.yml")).containsExactly("first");
  }

  @Test
  void installingAgainNeedsForceAndKeepsTheUsersChoices() {
    box.add(
            demo.config("level: 1\n").hook("after_plan", "").file("docs", "a file"),
            "--priority",
            3)
        .ok();
    box.write(CONFIG, "level: 2\n");
    box.write(".specify/extensions/demo/state/last.json", "{}");
    box.run("hook", "disable", "demo").ok();
    Pack next =
        Pack.simple("demo")
            .version("2.0")
            .config("level: 1\n")
            .hook("after_plan", "")
            .file("docs/a.md", "a folder");

    box.refused("extension", "add", next.folderIn(box.base))
        .failsWith("already installed", "--force");
    box.add(next, "--force").ok();

    JsonNode listed = box.run("extension", "list", "--json").ok().json().at("/extensions/0");
    assertThat(listed.get("version").asText() + " " + listed.get("priority")).isEqualTo("2.0 3");
    assertThat(box.read(CONFIG)).isEqualTo("level: 2\n");
    assertThat(box.read(".specify/extensions/demo/docs/a.md")).isEqualTo("a folder");
    assertThat(box.read(".specify/extensions/demo/state/last.json")).isEqualTo("{}");
    assertThat(box.has(".specify/backups")).isFalse();
    assertThat(box.read(".claude/commands/speckit.plan.md")).doesNotContain("speckit.demo.run");
  }

  @Test
  void configMergesDefaultsSharedLocalAndEnvironment() {
    box.add(
            demo.config("db: {host: shared, port: 2}\n")
                .tweak(
                    text ->
                        text
                            + "config: {defaults: {db: {host: a, port: 1, user: u}, max_size: 1, tls: yes}}\n"))
        .ok();
    box.add(Pack.simple("demo-extra")).ok();
    box.write(".specify/extensions/demo/local-config.yml", "db: {port: 3}\n");
    box.write(".specify/extensions/demo/demo-config.local.yml", "release: 1.10\n");
    box.variable("SPECKIT_DEMO_DB_USER", "env")
        .variable("SPECKIT_DEMO_MAX_SIZE", "9")
        .variable("SPECKIT_DEMO_EXTRA_X", "theirs");

    assertThat(box.run("extension", "config", "demo").ok().out())
        .isEqualTo(
            "db:\n  host: shared\n  port: 3\n  user: env\nmax_size: '9'\ntls: yes\nrelease: 1.10\n");
    assertThat(box.run("extension", "config", "demo", "db.port").ok().out()).isEqualTo("3\n");
    assertThat(box.run("extension", "config", "demo", "tls", "--json").ok().out())
        .isEqualTo("true\n");
    assertThat(box.run("extension", "config", "demo-extra", "x").ok().out()).isEqualTo("theirs\n");
    box.refused("extension", "config", "demo", "db.nope").failsWith("`db.nope` is not set");
  }

  @Test
  void ignoredFilesAreNotInstalled() {
    demo.file(
        ".extensionignore",
        "# dev\r\n*.log\r\n!keep.log\r\ntests/\r\n!tests/kept.txt\r\ndocs\\draft.md\r\n");
    List.of("a.log", "keep.log", "tests/kept.txt", "docs/draft.md", "docs/guide.md", ".git/HEAD")
        .forEach(path -> demo.file(path, "x"));

    for (Path source : List.of(demo.folderIn(box.base), demo.zipIn(box.base, "top/"))) {
      box.run("extension", "add", source, "--force").ok();

      assertThat(box.snapshot(".specify/extensions/demo").keySet())
          .containsExactly(
              "/",
              "commands/",
              "commands/run.md",
              "docs/",
              "docs/guide.md",
              "extension.yml",
              "keep.log");
    }
  }

  @Test
  void anAuthorsTrialProjectInsideThePackageIsNotCopied() {
    Path folder = demo.folderIn(box.base);
    box.in(folder).run("init", "trial", "--integration", "claude").ok();

    box.in(folder.resolve("trial")).run("extension", "add", "--dev", "..").ok();

    assertThat(folder.resolve("trial/.specify/extensions/demo").toFile().list())
        .containsExactlyInAnyOrder("commands", "extension.yml");
  }

  @Test
  void listAndInfoDescribeInstalledAndBundledExtensions() {
    box.add(demo.command("more", "More", "speckit.more").hook("after_plan", "")).ok();

    assertThat(box.run("extension", "list").ok().out())
        .isEqualTo(
            "The demo package (demo) 1.0.0\n  About demo\n  enabled, priority 10; 2 commands, 1 hook\n");
    assertThat(box.run("extension", "info", "The demo package").ok().out())
        .contains("speckit.demo.more, speckit.more", "after_plan");
    assertThat(box.run("extension", "list", "--available").ok().out())
        .containsPattern("\n  bug +1.0.0");
    assertThat(
            box.run("extension", "info", "bug", "--json")
                .ok()
                .json()
                .get("installed")
                .asBoolean(true))
        .isFalse();
    box.refused("extension", "info", "nope").failsWith("`nope`");
  }

  @Test
  void anAmbiguousDisplayNameIsRefused() {
    box.add(demo).ok();
    box.add(Pack.simple("twin").tweak(text -> text.replace("The twin", "The demo"))).ok();

    box.refused("extension", "disable", "the demo package").failsWith("demo, twin");
  }

  @Test
  void aDryRunListsTheChangesAndMakesNone() {
    Map<String, String> before = box.snapshot();

    Run run = box.add(demo, "--dry-run").ok();

    assertThat(run.out())
        .contains("would create " + COMMAND + "\n", "would update .specify/specify.lock\n");
    assertThat(box.add(demo, "--dry-run", "--json").ok().json().get("files"))
        .hasSize((int) run.out().lines().count());
    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void aPackageThatHasBecomeInvalidBlocksNothing() {
    box.add(demo).ok();
    box.write(".specify/extensions/demo/extension.yml", "nonsense: [");

    assertThat(box.add(Pack.simple("other")).ok().err())
        .contains("the extension `demo` is left out", "extension.yml");
    assertThat(box.run("extension", "list").ok().out()).contains("broken");
    box.run("extension", "remove", "demo", "--yes").ok();
    assertThat(box.backupsOf("extension.yml")).containsExactly("nonsense: [");
  }

  @Test
  void keysThatOtherToolsAddedToTheStateSurvive() {
    box.add(demo).ok();
    box.edit(
        ".specify/extensions/.registry",
        text ->
            text.replace("\"source\"", "\"theirs\": [1.50], \"source\"")
                .replaceFirst("\\{", "{\"top\": null,"));

    box.run("extension", "set-priority", "demo", 2).ok();

    assertThat(box.read(".specify/extensions/.registry"))
        .contains("\"top\": null", "1.50", "\"priority\": 2");
  }
}
