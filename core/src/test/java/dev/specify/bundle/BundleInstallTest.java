package dev.specify.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundleInstallTest extends WithBundles {
  private static final String LEAN =
      "presets: [{id: lean, version: v1.0.0, priority: %d, strategy: replace}]";

  private int leanPriority() {
    return Parsers.json(box.read(".specify/presets/.registry"))
        .at("/presets/lean/priority")
        .asInt();
  }

  @Test
  void installsRecordsAndRemovesItsComponents() {
    init();
    offer(Pack.simple("jira").hook("after_plan", "optional: false"));
    Path kit =
        folder(
            manifest(
                "kit", "1.0.0", extensions("jira 1.0.0", "bug 1.0.0") + ", " + LEAN.formatted(5)));
    var before = box.snapshot();
    assertThat(box.run("bundle", "install", kit, "--dry-run").ok().out())
        .contains("would create " + RECORDS);
    assertThat(box.snapshot()).isEqualTo(before);

    Run run = box.run("bundle", "install", kit).ok();

    assertThat(run.err()).contains("(jira) 1.0.0, from catalog", "after_plan");
    assertThat(installed("extension")).containsExactlyInAnyOrder("jira 1.0.0", "bug 1.0.0");
    assertThat(leanPriority()).isEqualTo(5);
    JsonNode listed = box.run("bundle", "list", "--json").ok().json();
    assertThat(listed).isEqualTo(Parsers.json(box.read(RECORDS)).get("bundles"));
    assertThat(listed.at("/0/installed_at").asText())
        .matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");
    assertThat(listed.at("/0/contributed_components").findValuesAsText("kind"))
        .containsExactly("extensions", "extensions", "presets");
    assertThat(
            box.run("bundle", "install", kit, "--offline", "--json")
                .ok()
                .json()
                .get("changed")
                .asBoolean())
        .isFalse();

    box.run("bundle", "remove", "kit").ok();

    assertThat(installed("extension")).isEmpty();
    assertThat(installed("preset")).isEmpty();
    assertThat(box.has(".claude/commands/speckit.jira.run.md")).isFalse();
    box.refused("bundle", "remove", "kit").failsWith("`kit` is not installed");
  }

  @Test
  void replacesTheUsersOtherVersionAndLeavesItOnRemoval() {
    init();
    box.add(Pack.simple("jira").version("2.0.0").config("a: 1\n")).ok();
    box.write(".specify/extensions/jira/jira-config.yml", "a: mine\n");
    offer(Pack.simple("jira").config("a: 1\n"));

    assertThat(install("kit", extensions("jira 1.0.0")).out())
        .contains("Replaced the extension `jira` 2.0.0 by 1.0.0");
    box.refused("bundle", "install", folder(manifest("other", "1.0.0", extensions("jira 2.0.0"))))
        .failsWith("`other` pins 2.0.0", "`kit` pins 1.0.0");
    assertThat(box.run("bundle", "remove", "kit").ok().out()).contains("the project had before");

    assertThat(installed("extension")).containsExactly("jira 1.0.0");
    assertThat(box.read(".specify/extensions/jira/jira-config.yml")).isEqualTo("a: mine\n");
  }

  @Test
  void aSharedComponentGoesWithTheLastBundle() {
    init();
    install("one", extensions("bug 1.0.0"));
    install("two", extensions("bug 1.0.0"));
    box.run("bundle", "remove", "one").ok();
    assertThat(installed("extension")).containsExactly("bug 1.0.0");
    box.run("bundle", "remove", "two").ok();
    assertThat(installed("extension")).isEmpty();
  }

  @Test
  void aPackageThatTheUserRemovesAndAddsAgainIsTheirs() {
    init();
    install("kit", extensions("bug 1.0.0"));
    assertThat(box.run("extension", "remove", "bug", "--yes").ok().err())
        .contains("the bundle `kit` needs");
    assertThat(box.run("bundle", "list").ok().out()).contains("not installed");
    box.run("extension", "add", "bug").ok();
    box.run("bundle", "remove", "kit").ok();
    assertThat(installed("extension")).containsExactly("bug 1.0.0");
  }

  @Test
  void theUsersPriorityStaysUntilTheBundleAsksForANewOne() {
    init();
    install("kit", LEAN.formatted(5));
    box.run("preset", "set-priority", "lean", 3).ok();
    install("kit", LEAN.formatted(5));
    assertThat(leanPriority()).isEqualTo(3);
    install("kit", LEAN.formatted(7));
    assertThat(leanPriority()).isEqualTo(7);
  }

  @Test
  void updatesBundlesThatShareAComponentTogether() {
    init();
    offer(Pack.simple("jira"), Pack.simple("old"));
    list(
        publish("one", "1.0.0", extensions("jira 1.0.0", "old 1.0.0")),
        publish("two", "1.0.0", extensions("jira 1.0.0")));
    box.run("bundle", "install", "one").ok();
    box.run("bundle", "install", "two").ok();
    install("local", extensions("bug 1.0.0"));
    offer(Pack.simple("jira").version("2.0.0"));
    list(
        publish("one", "2.0.0", extensions("jira 2.0.0")),
        publish("two", "1.1.0", extensions("jira 2.0.0")));

    box.refused("bundle", "update").failsWith("--all");
    box.refused("bundle", "update", "local").failsWith("in no catalog");
    box.refused("bundle", "update", "one").failsWith("`one` and `two`", "update --all");
    assertThat(box.run("bundle", "update", "--all").ok().out())
        .contains("one from 1.0.0 to 2.0.0", "Removed the extension `old`");

    assertThat(installed("extension")).containsExactlyInAnyOrder("jira 2.0.0", "bug 1.0.0");
    list(publish("one", "1.5.0", ""));
    var before = box.snapshot();
    assertThat(box.run("bundle", "update", "one").ok().err()).contains("stays at 2.0.0");
    assertThat(box.snapshot()).isEqualTo(before);
  }

  @Test
  void anEditedFileStopsARemovalUntilItIsForced() {
    init();
    offer(Pack.simple("jira"));
    install("kit", extensions("jira 1.0.0", "bug 1.0.0"));
    String command = ".claude/commands/speckit.jira.run.md";
    box.edit(command, text -> text + "Mine.\n");
    box.refused("bundle", "remove", "kit").failsWith(command);
    box.run("bundle", "remove", "kit", "--force").ok();
    assertThat(box.backupsOf(command)).singleElement().asString().contains("Mine.");
  }

  @Test
  void aFailureOutsideAProjectLeavesNothing() {
    offer(Pack.simple("jira"), Pack.simple("late").tweak(it -> it.replace(">=0.1.0", ">=99")));
    Function<String, Run> refused =
        text -> box.refused("bundle", "install", folder(text), "--integration", "claude");
    refused
        .apply(manifest("kit", "1.0.0", extensions("bug 1.0.0", "jira 3.0.0")))
        .failsWith("pins version 3.0.0, and 1.0.0 is on offer");
    refused
        .apply(manifest("kit", "1.0.0", extensions("bug 9.0.0")))
        .failsWith("pins version 9.0.0");
    refused
        .apply(manifest("kit", "1.0.0", extensions("nope 1.0.0")))
        .failsWith("`nope`", "no catalog");
    refused
        .apply(manifest("kit", "1.0.0", extensions("jira 1.0.0", "late 1.0.0")))
        .failsWith(">=99");
    refused
        .apply(manifest("kit", "1.0.0", "").replace(">=1.0", ">=98"))
        .failsWith(">=98", "--ignore-version");
    refused
        .apply(manifest("kit", "1.0.0", "") + "integration: {id: gemini}")
        .failsWith("for the agent `gemini`");
    box.onTerminal()
        .typing("n\n")
        .run("bundle", "install", folder(manifest("kit", "1.0.0", extensions("jira 1.0.0"))))
        .ok();
    assertThat(box.root).isEmptyDirectory();
  }

  @Test
  void setsUpAProjectForTheBundlesAgent() {
    Path kit =
        folder(
            manifest(
                    "kit",
                    "1.0.0",
                    extensions("bug 1.0.0") + ", workflows: [{id: speckit, version: 1.0.0}]")
                + "integration: {id: gemini}");
    box.run("bundle", "init", kit, "--dry-run", "--offline").ok();
    assertThat(box.root).isEmptyDirectory();
    box.run("bundle", "init", kit.resolve("bundle.yml"), "--offline").ok();
    assertThat(box.has(".gemini/commands/speckit.plan.toml")).isTrue();
    assertThat(installed("extension")).containsExactly("bug 1.0.0");
    assertThat(box.run("bundle", "init").ok().out()).contains("is set up already");

    box.run("bundle", "remove", "kit").ok();

    assertThat(box.has(".specify/workflows/speckit/workflow.yml"))
        .as("what every project starts with")
        .isTrue();
  }

  @Test
  void aNewProjectsConstitutionStartsFromTheBundlesPreset() {
    offer(Pack.preset("law").layer("template", "constitution-template", "replace", "Our law.\n"));
    install("kit", "presets: [{id: law, version: 1.0.0, priority: 1, strategy: replace}]");
    assertThat(box.read(".specify/memory/constitution.md")).isEqualTo("Our law.\n");
  }

  @Test
  void workflowsAndStepTypesComeAndGoWithIt() {
    init();
    site.put(
        "notify/step.yml",
        "schema_version: \"1.0\"\nstep: {type_key: notify, name: Notify, version: 1.0.0, run: notify.sh}\n");
    site.put("notify/notify.sh", "#!/bin/sh\necho '{}'\n");
    site.catalog(
        "steps.json", "step", "\"notify\": {\"version\": \"1.0.0\", \"url\": \"notify/step.yml\"}");
    String file = ".specify/workflows/demo/workflow.yml";

    assertThat(box.run("bundle", "install", kitWithWorkflow("1.0.0")).ok().err())
        .contains("make demo", "notify.sh")
        .doesNotContain("cannot run");
    box.edit(file, text -> text + "# mine\n");
    box.refused("bundle", "install", kitWithWorkflow("2.0.0")).failsWith(file);
    box.run("bundle", "install", kitWithWorkflow("2.0.0"), "--force").ok();

    assertThat(box.read(file)).contains("2.0.0");
    assertThat(box.backupsOf(file)).singleElement().asString().contains("# mine");
    assertThat(box.run("bundle", "remove", "kit").ok().err()).isEmpty();
    assertThat(box.has(file)).isFalse();
    assertThat(box.has(".specify/workflows/steps/notify")).isFalse();
  }

  private Path kitWithWorkflow(String version) {
    site.put(
        "demo.yml",
        """
        schema_version: "1.0"
        workflow: {id: demo, name: Demo, version: %s}
        steps: [{id: make, type: shell, run: make demo}, {id: tell, type: notify}]
        """
            .formatted(version));
    site.catalog(
        "workflows.json",
        "workflow",
        "\"demo\": {\"version\": \"%s\", \"url\": \"demo.yml\"}".formatted(version));
    return folder(
        manifest(
            "kit",
            version,
            "workflows: [{id: demo, version: " + version + "}], steps: [{id: notify}]"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "{\"bundles\": []}",
        "{\"schema_version\": \"2.0\", \"bundles\": []}",
        "{\"schema_version\": \"1.0\", \"bundles\": [{\"bundle_id\": \"kit\", \"version\": \"1\", \"contributed_components\": [{\"kind\": \"steps\", \"id\": \"../x\"}]}]}"
      })
  void damagedRecordsAreAnError(String records) {
    init();
    box.write(RECORDS, records);
    box.refused("bundle", "remove", "kit").failsWith(RECORDS);
  }

  @Test
  void thePublishedBundleValidatesAndInstalls() {
    Path bundle = Repository.shared("corpus/bundles/specassay");
    box.run("bundle", "validate", "--path", bundle, "--offline").ok();
    serve("preset", "specassay");
    serve("extension", "specassay-check");
    box.run("bundle", "validate", "--path", bundle, "--strict").ok();

    box.run("bundle", "install", bundle, "--integration", "claude").ok();

    assertThat(installed("extension")).containsExactly("specassay-check 0.3.4");
    assertThat(installed("preset")).containsExactly("specassay 0.3.4");
  }

  /** The corpus has a later release of the extension than the bundle pins, so it is relabelled. */
  private void serve(String kind, String id) {
    Path copy = box.base.resolve(id);
    Sandbox.copyTree(Repository.shared("corpus/" + kind + "s/" + id), copy);
    Path manifest = copy.resolve(kind + ".yml");
    Sandbox.write(
        manifest,
        Sandbox.unchecked(() -> Files.readString(manifest))
            .replace("0.4.12", "0.3.4")
            .getBytes(UTF_8));
    box.run(kind, "pack", copy, "--output", site.folder).ok();
    site.catalog(
        kind + "s.json",
        kind,
        "\"%s\": {\"version\": \"0.3.4\", \"download_url\": \"%s-0.3.4.zip\"}".formatted(id, id));
  }

  @Test
  void leavingAPinIsWarnedOfUnlessTheBundleMovesIt() {
    init();
    offer(Pack.simple("jira"));
    install(
        "kit",
        extensions("jira 1.0.0")
            + ", workflows: [{id: speckit, version: %s}]"
                .formatted(
                    box.run("workflow", "info", "speckit", "--json")
                        .json()
                        .get("version")
                        .asText()));
    offer(Pack.simple("jira").version("2.0.0"));
    box.write(
        "own.yml",
        "workflow: {id: speckit, name: Own, version: 9.0.0}\nsteps: [{id: a, command: plan}]");

    assertThat(box.run("extension", "update", "jira", "--yes").ok().err())
        .contains("the bundle `kit` pins the extension `jira` at 1.0.0, not 2.0.0");
    assertThat(box.run("workflow", "add", "own.yml").ok().err())
        .contains("the bundle `kit` pins the workflow `speckit`");
    assertThat(box.run("extension", "rollback", "jira").ok().err()).doesNotContain("pins");
    assertThat(install("kit", extensions("jira 2.0.0")).err()).doesNotContain("pins");
  }

  @Test
  void aFolderIsNotTakenForTheShippedBundleOfItsName() {
    init();
    box.write("team/bundle.yml", manifest("mine", "1.0.0", extensions("bug 1.0.0")));

    assertThat(box.run("bundle", "install", "./team").ok().out()).contains("(mine)");
  }
}
