package dev.specify.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.http.Progress;
import dev.specify.io.Disk;
import dev.specify.io.Environment;
import dev.specify.io.Sha256;
import dev.specify.io.Workspace;
import dev.specify.ops.AddWorkflow;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.RemoveWorkflow;
import dev.specify.ops.Step;
import dev.specify.ops.WorkflowPackageFinder;
import dev.specify.sync.OnEdit;
import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import dev.specify.testing.Site;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkflowInstallTest {
  private static final String REGISTRY = ".specify/workflows/workflow-registry.json";
  private static final String DEMO = ".specify/workflows/demo/workflow.yml";
  private static final String SPECKIT = ".specify/workflows/speckit/workflow.yml";

  private Sandbox box;

  @BeforeEach
  void project(@TempDir Path temporary) {
    box = Sandbox.project(temporary, "claude");
  }

  private static String workflow(String id, String version) {
    return """
        workflow: {id: %s, name: Demo, version: %s, description: Says hello}
        inputs:
          who: {type: string, default: you, enum: [you, me]}
        steps:
          - {id: hello, type: shell, run: echo hello}
        """
        .formatted(id, version);
  }

  private void addDemo() {
    box.write("src/workflow.yml", workflow("demo", "1.0.0"));
    box.write("src/old.txt", "old");
    box.run("workflow", "add", "src").ok();
  }

  private JsonNode entry(String id) {
    return Parsers.json(box.read(REGISTRY)).get("workflows").get(id);
  }

  @Test
  void initInstallsTheWholeBundledWorkflowAndItIsValid() {
    assertThat(entry("speckit").get("source").asText()).isEqualTo("bundled");
    box.run("workflow", "validate", "speckit").ok();
    assertThat(box.run("workflow", "add", "speckit").ok().out()).contains("installed already");
    assertThat(box.run("workflow", "search", "speckit").ok().out())
        .contains("[bundled, installed]");

    box.edit(SPECKIT, text -> text + "# mine\n");
    box.run("init", "--here", "--force", "--ai", "claude", "--ignore-agent-tools").ok();
    assertThat(box.read(SPECKIT)).endsWith("# mine\n");
  }

  @Test
  void upgradeReplacesOnlyAnUneditedBundledWorkflow() {
    String shipped = box.read(SPECKIT);
    String older = workflow("speckit", "0.9.0");
    box.write(SPECKIT, older + "# mine\n");
    box.edit(REGISTRY, text -> text.replace(Sha256.of(shipped), Sha256.of(older)));
    assertThat(box.run("upgrade").ok().out()).contains("`speckit` is kept");
    assertThat(box.read(SPECKIT)).endsWith("# mine\n");

    box.write(SPECKIT, older);
    box.run("upgrade").ok();
    assertThat(box.read(SPECKIT)).isEqualTo(shipped);
  }

  @Test
  void whatSpecKitInstalledIsSavedBeforeItIsReplaced() {
    String theirs = workflow("speckit", "1.0.0");
    box.write(SPECKIT, theirs);
    box.write(
        REGISTRY,
        "{\"workflows\": {\"speckit\": {\"version\": \"1.0.0\", \"source\": \"bundled\", \"x\": 1}}}");
    box.run("upgrade").ok();
    assertThat(box.read(SPECKIT)).isEqualTo(theirs);

    box.run("workflow", "update", "--yes").ok();
    assertThat(box.backupsOf(SPECKIT)).containsExactly(theirs);
    assertThat(entry("speckit").get("x").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"python-feature", "yolo", "send-it-checked", "pipeline", "ears-sdd", "send-it"})
  void publishedWorkflowsInstall(String id) {
    box.run("workflow", "add", Repository.shared("corpus/workflows/" + id)).ok();
    box.run("workflow", "validate", id).ok();
    assertThat(box.run("workflow", "info", id, "--json").ok().json().get("steps")).isNotEmpty();
    assertThat(box.has(".specify/workflows/" + id + "/LICENSE")).isTrue();
  }

  @Test
  void takesAFileAZipAndATarball() {
    Map<String, byte[]> files =
        Map.of(
            "top/workflow.yml", workflow("demo", "1.0.0").getBytes(UTF_8),
            "top/bin/go.sh", "echo go\r\n".getBytes(UTF_8));
    for (Path archive : List.of(Pack.zip(box.base, files), Pack.tar(box.base, files))) {
      box.run("workflow", "add", archive).ok();
      assertThat(box.path(".specify/workflows/demo/bin/go.sh"))
          .isExecutable()
          .hasContent("echo go");
      box.run("workflow", "remove", "demo").ok();
      assertThat(box.path(".specify/workflows/demo")).doesNotExist();
    }
    box.write("any.yaml", workflow("demo", "1.0.0"));
    SortedMap<String, String> before = box.snapshot();
    assertThat(box.run("workflow", "add", "any.yaml", "--dry-run").ok().out())
        .contains("would create " + DEMO);
    assertThat(box.snapshot()).isEqualTo(before);
    box.run("workflow", "add", "any.yaml").ok();
    assertThat(box.run("workflow", "info", "demo").ok().out())
        .contains("Demo (demo) 1.0.0", "./any.yaml", "default \"you\"", "hello  shell");
  }

  @Test
  void refusesWhatCannotBeInstalled() {
    box.write("runs.yml", workflow("runs", "1.0.0"));
    box.write("bad.yml", "workflow: {id: bad, name: Bad}\nsteps: [{id: a, type: shell}]\n");
    box.refused("workflow", "add", "runs.yml").failsWith("`runs`");
    box.refused("workflow", "add", "bad.yml").failsWith("bad.yml", "run");
    box.refused("workflow", "add", "./.claude").failsWith("no workflow.yml");
    box.refused("workflow", "add", "none.yml").failsWith("none.yml");
    box.refused("workflow", "remove", "../memory").failsWith("not installed");
    assertThat(box.run("workflow", "validate", "bad.yml", "--json").exits(1).json().get("errors"))
        .hasSize(1);
  }

  @Test
  void anUpdateDropsOldFilesAndKeepsAddedOnesAndTheSwitch() {
    addDemo();
    box.run("workflow", "disable", "demo").ok();
    box.write(".specify/workflows/demo/notes.md", "mine");
    box.edit(DEMO, text -> text.replace("\n", "\r\n"));
    assertThat(box.run("workflow", "update", "demo").ok().out()).contains("up to date");

    box.write("src/workflow.yml", workflow("demo", "1.1.0"));
    box.delete("src/old.txt");
    box.refused("workflow", "update", "demo").failsWith("--yes");
    box.run("workflow", "update", "demo", "--yes").ok();
    assertThat(box.path(".specify/workflows/demo").toFile().list())
        .containsExactlyInAnyOrder("workflow.yml", "notes.md");
    assertThat(box.run("workflow", "list").ok().out()).containsPattern("demo +1.1.0 +disabled ");
    box.refused("workflow", "run", "demo").failsWith("disabled");
    box.run("workflow", "enable", "demo").ok();
    box.run("workflow", "run", "demo", "--dry-run").ok();
  }

  @ParameterizedTest
  @CsvSource({"add,src", "update,demo", "remove,demo"})
  void anEditStopsTheCommandOrIsSaved(String command, String target) {
    addDemo();
    box.edit(DEMO, text -> text + "# mine\n");
    box.write("src/workflow.yml", workflow("demo", "2.0.0"));
    box.refused("workflow", command, target, "--yes").failsWith(DEMO, "overlay", "--force");
    assertThat(box.refused("workflow", command, target, "--dry-run").exits(1).out())
        .contains("would stop at " + DEMO, "would update " + REGISTRY);
    box.run("workflow", command, target, "--force").ok();
    assertThat(box.backupsOf(DEMO)).containsExactly(workflow("demo", "1.0.0") + "# mine\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "[]",
        "{\"workflows\": []}",
        "{\"workflows\": {\"a\": 1}}",
        "{\"workflows\": {\"../memory\": {}}}",
        "{\"workflows\": {\"runs\": {}}}"
      })
  void aDamagedRegistryIsNamed(String text) {
    box.write(REGISTRY, text);
    box.refused("workflow", "list").failsWith(REGISTRY, "damaged");
    box.refused("workflow", "add", "speckit").failsWith(REGISTRY);
  }

  @Test
  void severalStepsShareOneTransaction() {
    addDemo();
    Environment environment =
        new Environment(
            box.root,
            Map.of("HOME", box.home.toString(), "SPECIFY_OFFLINE", "1"),
            InputStream.nullInputStream(),
            System.out,
            System.err,
            false,
            Disk.REAL);
    WorkflowPackageFinder finder =
        new WorkflowPackageFinder(
            InstalledKind.WORKFLOW, environment, box.root, it -> {}, it -> Progress.NONE);
    box.write("other.yml", workflow("other", "3.0.0"));
    List<Step> steps =
        List.of(
            new RemoveWorkflow(InstalledKind.WORKFLOW, "demo", OnEdit.STOP),
            new AddWorkflow(finder.find("other.yml"), OnEdit.STOP),
            new AddWorkflow(finder.find("src"), OnEdit.STOP),
            new RemoveWorkflow(InstalledKind.WORKFLOW, "speckit", OnEdit.STOP));
    new ProjectAccess(box.root, environment, it -> {})
        .change(
            (project, draft) -> {
              steps.forEach(step -> step.apply(project, draft));
              return project;
            },
            OnEdit.STOP);
    assertThat(new WorkflowLibrary(new Workspace(box.root)).workflowVersions())
        .isEqualTo(Map.of("demo", "1.0.0", "other", "3.0.0"));
    assertThat(box.has(DEMO)).isTrue();
  }

  @Test
  void installsAndUpdatesFromItsOwnCatalog() {
    try (Site site = new Site(box)) {
      String entry = "\"demo\": {\"version\": \"%s\", \"url\": \"demo.yml\"}";
      site.put("demo.yml", workflow("demo", "1.0.0"));
      String url = site.catalog("team.json", "workflow", entry.formatted("1.0.0"));
      box.run("workflow", "catalog", "add", url, "--name", "team").ok();
      assertThat(box.run("workflow", "search", "demo").ok().out()).contains("[team]");
      assertThat(box.run("workflow", "add", "demo").ok().err()).contains("echo hello");
      assertThat(entry("demo").get("source").asText()).isEqualTo("catalog");

      site.catalog("team.json", "workflow", entry.formatted("1.1.0"));
      box.refused("workflow", "update", "--yes").failsWith("not what the catalog `team` lists");
      site.put("demo.yml", workflow("demo", "1.1.0"));
      String other = site.catalog("other.json", "workflow", entry.formatted("9.0.0"));
      box.run("workflow", "catalog", "add", other, "--name", "other", "--priority", "1").ok();
      box.run("workflow", "update", "--yes").ok();
      assertThat(entry("demo").get("version").asText()).isEqualTo("1.1.0");

      box.run("workflow", "catalog", "remove", "0").ok();
      box.refused("workflow", "update", "--yes").failsWith("not in use");
    }
  }

  @Test
  void anAddressIsCheckedAndAgreedTo() {
    try (Site site = new Site(box)) {
      site.put("demo.yml", workflow("demo", "1.0.0"));
      site.put("big.yml", workflow("demo", "1.0.0") + "#".repeat(5 << 20));
      String url = site.url("demo.yml");
      String catalog = site.catalog("c.json", "workflow", "\"demo\": {\"url\": \"demo.yml\"}");
      box.run("workflow", "catalog", "add", catalog, "--no-install-allowed").ok();
      box.refused("workflow", "add", "demo").failsWith("discovery-only", "--from " + url);
      box.refused("workflow", "add", "demo", "--from", url).failsWith("--yes");
      box.refused("workflow", "add", "other", "--from", url).failsWith("not `other`");
      box.refused("workflow", "add", url, "--sha256", "0".repeat(64)).failsWith("checksum");
      box.refused("workflow", "add", site.url("big.yml")).failsWith("5 MiB");
      box.run("workflow", "add", "demo", "--from", url, "--yes").ok();
      assertThat(entry("demo").get("source").asText()).isEqualTo(url);
    }
  }
}
