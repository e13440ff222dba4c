package dev.specify.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Sha256;
import dev.specify.testing.Pack;
import dev.specify.testing.Parsers;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** `pack` and `catalog build`. */
class PublishTest {
  private static final String URL = "https://example.org/kit";

  private Sandbox box;

  @BeforeEach
  void start(@TempDir Path temporary) {
    box = new Sandbox(temporary);
  }

  @Test
  void theSameFilesGiveTheSameBytesInAnyTimeZone() throws IOException {
    Path folder = Pack.simple("demo").file("ünï.md", "x").folderIn(box.base);
    String printed = box.run("extension", "pack", folder).ok().out();
    byte[] first = Files.readAllBytes(box.path("demo-1.0.0.zip"));
    assertThat(printed)
        .isEqualTo("Packed 3 files into demo-1.0.0.zip\nSHA-256: " + Sha256.of(first) + "\n");

    Files.setLastModifiedTime(folder.resolve("extension.yml"), FileTime.fromMillis(0));
    for (String zone : List.of("Pacific/Auckland", "America/Los_Angeles")) {
      box.delete("demo-1.0.0.zip");
      Sandbox.finish(box.variable("TZ", zone).start("extension", "pack", folder)).ok();
      assertThat(box.path("demo-1.0.0.zip")).hasBinaryContent(first);
    }
  }

  @Test
  void aWorkflowIsListedBesideAPackageOfItsNameAndInstalls() {
    Pack.simple("demo").folderIn(box.root);
    String workflow = "sources/flow/workflow.yml";
    box.write(
        workflow,
        "workflow: {id: demo, name: Demo, version: 1.0.0}\nsteps: [{id: a, type: shell, run: ls}]\n");
    box.write("sources/flow/.env", "TOKEN=1\n");
    Object[] build = {"catalog", "build", "sources", "--base-url", URL, "--output", "site"};
    assertThat(box.run(build).ok().out())
        .contains("specify workflow catalog add " + URL + "/workflows.json");
    box.run(build).ok();

    // Relative addresses stand in for the server.
    box.write("site/local.json", box.read("site/workflows.json").replace(URL + "/", ""));
    box.run("init", "--here", "--force", "--no-git", "--ai", "claude").ok();
    box.run("workflow", "catalog", "add", "site/local.json", "--name", "kit", "--install-allowed")
        .ok();
    box.run("workflow", "add", "demo", "--yes").ok();
    assertThat(box.snapshot(".specify/workflows/demo"))
        .containsEntry("workflow.yml", box.read(workflow))
        .doesNotContainKey(".env");

    box.edit(workflow, it -> it.replace("run: ls", "run: pwd"));
    box.refused(build).failsWith("demo 1.0.0", "raise the version");
    box.edit(workflow, it -> it.replace(", run: pwd", ""));
    box.refused(build).failsWith("sources/flow/workflow.yml:");
  }

  @Test
  void onlyThePackageIsPackedAndItInstalls() throws IOException {
    Pack pack =
        Pack.simple("demo")
            .config("a: 1\n")
            .file("scripts/run.sh", "true\r\n")
            .file(".extensionignore", "tests/\n");
    for (String litter :
        List.of(
            "tests/a.md",
            ".git/config",
            "scripts/__pycache__/a.pyc",
            "dist/demo-0.9.zip",
            "dist/extensions.json",
            "demo-config.local.yml",
            "local-config.yml",
            ".env",
            "scripts/.env",
            ".env.production.local",
            ".specify/feature.json")) {
      pack.file(litter, "litter");
    }
    Path folder = pack.folderIn(box.base);
    box.in(folder).run("extension", "pack", "--dry-run").ok();
    assertThat(folder.resolve("demo-1.0.0.zip")).doesNotExist();
    assertThat(box.run("extension", "pack").ok()).isEqualTo(box.run("extension", "pack"));

    try (ZipFile zip = new ZipFile(folder.resolve("demo-1.0.0.zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .containsExactly(
              "commands/run.md", "config-template.yml", "extension.yml", "scripts/run.sh");
    }
    box.in(box.root).run("init", "--here", "--integration", "claude").ok();
    box.run("extension", "add", folder.resolve("demo-1.0.0.zip")).ok();
    assertThat(box.snapshot(".specify/extensions/demo")).containsEntry("scripts/run.sh*", "true\n");
  }

  @Test
  void nothingIsPublishedFromAnInvalidFolder() {
    Path folder = Pack.simple("demo").file(".extensionignore", "commands/\n").folderIn(box.base);
    Pack.simple("sound").folderIn(box.base);
    box.refused("extension", "pack", folder).failsWith("`commands/run.md` is missing");
    box.refused("catalog", "build", folder.getParent(), "--base-url", URL, "--output", "site")
        .failsWith("demo/extension.yml:11");
  }

  @Test
  void theHighestVersionIsListedAndOlderArchivesStay() throws IOException {
    Pack demo =
        Pack.simple("demo")
            .hook("after_plan", "optional: true")
            .tweak(it -> it.replace("requires:", "requires:\n  tools: [git]"));
    Path sources = demo.version("1.10.0+b").folderIn(box.base).getParent();
    Pack.preset("team")
        .layer("template", "spec-template", "append", "More\n")
        .file("examples/a/extension.yml", "a fixture")
        .zipIn(sources, "team-main/");
    box.run("catalog", "build", sources, "--base-url", URL, "--output", "site").ok();
    demo.version("1.9.0").folderIn(box.base);

    Run run =
        box.run("catalog", "build", sources, "--base-url", URL + "/", "--output", "site").ok();

    assertThat(run.out())
        .contains(
            "specify extension catalog add "
                + URL
                + "/extensions.json --name example-org --install-allowed",
            "specify preset catalog add "
                + URL
                + "/presets.json --name example-org --install-allowed");
    assertThat(box.has("site/demo-1.9.0.zip")).isTrue();
    assertThat(Parsers.json(box.read("site/extensions.json")))
        .isEqualTo(
            Parsers.yaml(
                """
        schema_version: "1.0"
        catalog_url: https://example.org/kit/extensions.json
        extensions:
          demo:
            id: demo
            name: The demo package
            version: 1.10.0+b
            description: About demo
            download_url: https://example.org/kit/demo-1.10.0%2Bb.zip
            sha256: "HASH"
            requires: {speckit_version: ">=0.1.0", tools: [{name: git}]}
            provides: {commands: 1, templates: 0, scripts: 0, hooks: 1}
            tags: []
        """
                    .replace(
                        "HASH",
                        Sha256.of(Files.readAllBytes(box.path("site/demo-1.10.0+b.zip"))))));
    String download =
        Parsers.json(box.read("site/presets.json")).at("/presets/team/download_url").asText();
    assertThat(box.path(download.replace(URL, "site"))).isRegularFile();
    assertThat(
            box.run("catalog", "build", "site", "--base-url", URL, "--json")
                .ok()
                .json()
                .get("written"))
        .isEmpty();
  }

  @Test
  void aPublishedVersionNeverChanges() {
    Pack.simple("demo").folderIn(box.root);
    box.run("catalog", "build", ".", "--base-url", "http://localhost:8000").ok();
    box.run("catalog", "build", ".", "--base-url", "http://localhost:8000").ok();
    box.edit("sources/demo/commands/run.md", it -> it + "More\n");
    box.refused("catalog", "build", ".", "--base-url", URL)
        .failsWith("demo 1.0.0", "raise the version");
  }

  @Test
  void whatIsNoPackageOrNoCatalogIsRefused() {
    box.refused("catalog", "build", ".", "--base-url", URL).failsWith("holds no package");
    box.run("catalog", "build", ".").exits(2);
    Pack.simple("demo").folderIn(box.root);
    box.write("extensions.json", "{\"recommendations\": []}");
    box.refused("catalog", "build", ".", "--base-url", URL).failsWith("is not a catalog");
    box.write("page.zip", "<html>");
    box.refused("catalog", "build", ".", "--base-url", URL).failsWith("page.zip");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://example.org",
        "http://localhost.example.org",
        "example.org",
        "https://",
        "https://a:secret@example.org",
        "https://example.org/?a=secret"
      })
  void aBaseUrlThatUsersCouldNotInstallFromIsRefused(String url) {
    Pack.simple("demo").folderIn(box.root);
    assertThat(box.refused("catalog", "build", ".", "--base-url", url).failsWith("base URL").err())
        .doesNotContain("secret");
  }
}
