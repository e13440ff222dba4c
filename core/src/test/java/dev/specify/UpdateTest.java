package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import dev.specify.testing.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
  private static final String RUN = ".claude/commands/speckit.demo.run.md";
  private static final String CONFIG = ".specify/extensions/demo/demo-config.yml";

  @TempDir Path temporary;
  private Sandbox box;
  private Site site;

  @BeforeEach
  void start() {
    box = Sandbox.project(temporary, "claude");
    site = new Site(box);
    box.run(
            "extension",
            "catalog",
            "add",
            site.catalog("team.json", "extension"),
            "--name",
            "team",
            "--install-allowed")
        .ok();
  }

  @AfterEach
  void stop() {
    site.close();
  }

  private static Pack demo(String version) {
    return Pack.extension("demo")
        .version(version)
        .command("run", "Version " + version + "\n\nOne\nTwo\nThree $ARGUMENTS\n")
        .config("level: " + version + "\n");
  }

  private void publish(Pack... packs) {
    site.catalog(
        "team.json", "extension", Stream.of(packs).map(site::publish).toArray(String[]::new));
  }

  private void install(Pack pack) {
    publish(pack);
    box.run("extension", "add", pack.id()).ok();
  }

  @Test
  void anAuthorPublishesAndAUserUpdatesRollsBackAndRestores() {
    Path source = box.base.resolve("hello");
    Runnable release =
        () -> {
          box.run("extension", "pack", source, "--output", site.folder).ok();
          box.run("catalog", "build", site.folder, "--base-url", site.url("")).ok();
        };
    box.in(box.base).run("extension", "new", "hello").ok();
    release.run();

    box.in(box.root)
        .run(
            "extension",
            "catalog",
            "add",
            site.url("extensions.json"),
            "--name",
            "ours",
            "--install-allowed")
        .ok();
    assertThat(box.run("extension", "search", "hello").ok().out()).contains("(hello)");
    box.run("extension", "add", "hello").ok();
    assertThat(box.run("outdated").ok().out()).isEqualTo("Every package is up to date.\n");
    Map<String, String> first = box.snapshot();

    box.edit(
        "../hello/extension.yml",
        text -> text.replaceFirst("\n  version: .*", "\n  version: \"7.0.0\""));
    release.run();
    assertThat(box.run("outdated").ok().out()).containsPattern("extension +hello +\\S+ +7.0.0");
    box.typing("y\n").run("extension", "update").ok();
    assertThat(box.run("extension", "list").out()).contains("7.0.0");

    box.run("extension", "rollback", "hello", "--offline").ok();
    assertThat(box.snapshot()).isEqualTo(first);
    box.refused("extension", "rollback", "hello").failsWith("no earlier version");

    box.delete(".specify/extensions/hello");
    box.run("sync", "--frozen").ok();
    assertThat(box.snapshot()).isEqualTo(first);
  }

  @Test
  void theUsersChoicesCarryOverAndOnlyWhatIsNewIsShown() {
    install(
        demo("1.0")
            .hook("after_plan", "")
            .hook("after_tasks", "prompt: Old")
            .hook("after_clarify", "")
            .file("scripts/a.sh", "1"));
    box.write(CONFIG, "level: mine\n");
    box.run("hook", "disable", "after_plan").ok();
    box.edit(
        ".specify/extensions.yml",
        text -> text.replace("priority: 10\n    prompt: Old", "priority: 3\n    prompt: Old"));
    box.run("extension", "set-priority", "demo", 4).ok();
    box.run("extension", "disable", "demo").ok();
    publish(
        demo("2.0")
            .hook("after_plan", "")
            .hook("after_tasks", "prompt: New")
            .hook("before_plan", "optional: false")
            .file("scripts/a.sh", "2")
            .tweak(text -> text + "permissions: [filesystem:read]\n"));

    Run run = box.run("extension", "update", "demo", "--yes").ok();

    assertThat(run.err())
        .contains(
            "1.0 -> 2.0", "on before_plan", "changes the script scripts/a.sh", "filesystem:read")
        .doesNotContain("adds the command");
    assertThat(box.run("extension", "list").out()).contains("2.0", "disabled, priority 4");
    assertThat(box.read(CONFIG)).isEqualTo("level: mine\n");
    box.run("extension", "enable", "demo").ok();
    List<String> hooks = new ArrayList<>();
    box.run("hook", "list", "--json")
        .json()
        .get("hooks")
        .forEach(
            it ->
                hooks.add(
                    it.get("event").asText() + " " + it.get("enabled") + " " + it.get("priority")));
    assertThat(hooks)
        .containsExactly("after_plan false 10", "after_tasks true 3", "before_plan true 10");
    assertThat(box.read(".claude/commands/speckit.tasks.md")).contains("agrees: New");
  }

  @Test
  void anEditToAGeneratedCommandSurvivesAnUpdateAndARollback() {
    install(demo("1.0"));
    box.edit(RUN, text -> text + "Mine.\n");
    publish(demo("2.0"));

    box.run("extension", "update", "--yes").ok();
    assertThat(box.read(RUN)).contains("Version 2.0").endsWith("Mine.\n");

    box.run("extension", "rollback", "demo").ok();
    assertThat(box.read(RUN)).contains("Version 1.0").endsWith("Mine.\n");
  }

  @Test
  void aFailedUpdateChangesNothingAndTheOthersGoOn() {
    install(demo("1.0"));
    install(Pack.simple("other"));
    box.edit(RUN, text -> text.replace("Version 1.0", "My version"));
    Map<String, String> before = box.snapshot(".specify/extensions/demo");
    publish(demo("2.0"), Pack.simple("other").version("2.0"));

    Run run = box.run("extension", "update", "--yes", "--json").failsWith(RUN, "--force");

    assertThat(run.json().findValuesAsText("status")).containsExactly("failed", "updated");
    assertThat(box.snapshot(".specify/extensions/demo")).isEqualTo(before);
    assertThat(box.run("extension", "update", "--force").ok().out()).contains(".specify/backups/");
    assertThat(box.backupsOf(RUN)).singleElement().asString().contains("My version");
  }

  @Test
  void nothingIsUpdatedWithoutAgreementOrInADryRun() {
    install(demo("1.0"));
    publish(demo("2.0"));
    Map<String, String> before = box.snapshot();

    box.run("extension", "update").failsWith("--yes");
    box.typing("n\n").run("extension", "update").ok();
    assertThat(box.run("extension", "update", "--dry-run").ok().out())
        .contains("would update " + RUN);

    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void aPackageOfTheSameNameElsewhereNeverReplacesIt() {
    install(demo("1.0"));
    box.add(Pack.simple("local")).ok();
    box.run("extension", "add", "bug").ok();
    String[] strangers =
        Stream.of(
                demo("9.0"), Pack.simple("local").version("9.0"), Pack.simple("bug").version("9.0"))
            .map(site::publish)
            .toArray(String[]::new);
    box.run(
            "extension",
            "catalog",
            "add",
            site.catalog("other.json", "extension", strangers),
            "--name",
            "other",
            "--priority",
            1,
            "--install-allowed")
        .ok();

    assertThat(
            box.run("extension", "update", "--yes", "--json")
                .ok()
                .json()
                .findValuesAsText("status"))
        .containsOnly("current")
        .hasSize(3);

    box.run("extension", "catalog", "remove", "team").ok();
    box.refused("extension", "update", "demo", "--yes")
        .failsWith("catalog add " + site.url("team.json"));
    box.run("outdated").failsWith("not in use");
  }

  @Test
  void aPresetFromAFolderFollowsItsContent() {
    box.add(Pack.preset("p").layer("command", "speckit.plan", "append", "First")).ok();
    Pack.preset("p").layer("command", "speckit.plan", "append", "Second").folderIn(box.base);

    assertThat(
            box.in(box.path(".claude"))
                .run("outdated", "--json")
                .ok()
                .json()
                .at("/packages/0/available")
                .asText())
        .isEqualTo("1.0.0");
    box.run("preset", "update", "p", "--yes").ok();
    assertThat(box.read(".claude/commands/speckit.plan.md")).endsWith("Second\n");

    box.delete("../sources");
    box.run("preset", "rollback", "p").ok();
    assertThat(box.read(".claude/commands/speckit.plan.md")).endsWith("First\n");
  }

  @Test
  void aStaleCopyOfABundledPackageIsRefreshedUnderTheSameVersion() {
    box.run("extension", "add", "bug").ok();
    String file = ".specify/extensions/bug/README.md";
    String shipped = box.read(file);
    box.write(file, "An older release");

    box.run("extension", "update", "bug", "--yes").ok();

    assertThat(box.read(file)).isEqualTo(shipped);
    assertThat(box.backupsOf(file)).containsExactly("An older release");
  }

  @Test
  void aStaleGitExtensionGetsTheShippedScriptsAndKeepsItsConfig() {
    box.run("extension", "add", "git").ok();
    String script = ".specify/extensions/git/scripts/bash/create-new-feature-branch.sh";
    box.write(script, "echo An older release\n");
    box.write(".specify/extensions/git/git-config.yml", "branch_prefix: team\n");

    box.run("extension", "update", "git", "--yes").ok();

    assertThat(box.exec(box.path(script), "albums").ok().out()).contains("team/001-albums");
    assertThat(box.backupsOf(script + "*")).containsExactly("echo An older release\n");
  }

  @Test
  void aCatalogThatIsAheadOfTheCliSaysToUpgradeIt() {
    box.run("extension", "add", "bug").ok();
    site.catalog(
        "team.json",
        "extension",
        "\"bug\": {\"version\": \"2.0.0\", \"bundled\": true}",
        "\"future\": {\"version\": \"1.0\", \"bundled\": true}");

    box.refused("extension", "update", "bug", "--yes").failsWith("2.0.0", "upgrade the CLI");
    box.refused("extension", "add", "future").failsWith("upgrade the CLI");
  }

  @Test
  void aPackageWithNoRecordedOriginIsLeftAlone() {
    install(demo("1.0"));
    box.delete(".specify/specify.lock");
    publish(demo("2.0"));

    assertThat(box.run("extension", "update", "--yes").ok().err())
        .contains("extension add demo --force");
    box.refused("sync", "--frozen").failsWith("`demo` is not in the lock");
  }

  @Test
  void frozenRestoresACloneThatHasOnlyTheLock() {
    install(demo("1.0").hook("after_plan", ""));
    box.run("extension", "set-priority", "demo", 2).ok();
    box.run("preset", "add", "lean").ok();
    box.run("preset", "disable", "lean").ok();
    box.add(Pack.simple("local")).ok();
    Map<String, String> before = box.timelessSnapshot();
    publish(demo("2.0"));
    List.of(".specify/extensions", ".specify/presets", ".claude").forEach(box::delete);

    box.refused("sync", "--frozen", "--check");
    box.run("sync", "--frozen").ok();

    assertThat(box.timelessSnapshot()).isEqualTo(before);
    site.log.clear();
    box.run("sync", "--frozen", "--check").ok();
    assertThat(site.log).isEmpty();
  }

  @Test
  void frozenFailsIfTheProjectOrTheOriginDiffersFromTheLock() {
    install(demo("1.0"));
    box.write(CONFIG, "level: config is not content\n");
    box.write(".specify/extensions/demo/__pycache__/a.pyc", "nor is this");
    box.run("sync", "--frozen", "--offline").ok();

    box.write(".specify/extensions/demo/commands/run.md", "Tampered");
    box.refused("sync", "--frozen").failsWith("commands/run.md", "specify.lock");

    box.delete(".specify/extensions/demo/commands");
    site.publish(demo("1.0").file("extra.txt", "republished"));
    box.refused("sync", "--frozen").failsWith("cannot be restored");

    site.publish(demo("1.0"));
    box.run("sync", "--frozen").ok();
    assertThat(box.read(CONFIG)).contains("config is not content");
  }
}
