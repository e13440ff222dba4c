package dev.specify.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.packages.PackageKind;
import dev.specify.render.Agents;
import dev.specify.render.Format;
import dev.specify.testing.Pack;
import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrialTest {
  private Sandbox box;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
    box.variable("TMPDIR", Files.createDirectory(box.base.resolve("tmp")).toString());
  }

  @ParameterizedTest
  @EnumSource(PackageKind.class)
  void theBundledPackagesPassForEveryAgentAndLeaveNothing(PackageKind kind) {
    int layouts = Agents.all().stream().mapToInt(it -> Agents.layoutsOf(it.key()).size()).sum();
    Map<String, String> before = box.snapshot("..");

    assertThat(Repository.ROOT.resolve(kind.plural()).toFile().listFiles())
        .isNotEmpty()
        .allSatisfy(
            folder -> {
              box.run(kind.word(), "validate", folder, "--strict").ok();
              JsonNode json = box.run(kind.word(), "test", folder, "--json").ok().json();
              assertThat(json.get("findings")).isEmpty();
              assertThat(json.get("agents")).hasSize(layouts).doesNotHaveDuplicates();
            });
    assertThat(box.snapshot("..")).isEqualTo(before);
  }

  @Test
  void whatShowsOnlyOnceInstalledIsReportedOnce() {
    Pack pack =
        Pack.extension("demo")
            .command(
                "run",
                """
            ---
            description: Run {ARGS}
            scripts: {sh: scripts/run.sh}
            ---
            Run {SCRIPT}, then __SPECKIT_COMMAND_plan__.
            Fill in `.specify/templates/gone-template.md`, not `.specify/templates/<name>.md`.
            Write .specify/reports/out.md with .specify/scripts/powershell/common.ps1.
            """)
            .command("empty", "---\ndescription: Nothing\n---\n")
            .file("scripts/run.sh", "touch '" + box.path("ran") + "'\n")
            .hook("after_demo.run", "optional: false");
    Path folder = pack.folderIn(box.base);
    box.in(folder).run("extension", "validate", "--strict").ok();

    Run run = box.run("extension", "test").exits(1);

    assertThat(run.err().lines().filter(it -> !it.startsWith("hint")))
        .containsExactly(
            "error: ./commands/empty.md:1: the command has no text",
            "error: ./commands/run.md:2: {ARGS} is left in the command",
            "error: ./commands/run.md:5: __SPECKIT_COMMAND_plan__ is left in the command",
            "error: ./commands/run.md:6: it points to `.specify/templates/gone-template.md`, which a new project does not have",
            "error: ./extension.yml:14: the `after_demo.run` hook is not written into `speckit.demo.run`");
    assertThat(box.has("ran")).isFalse();
    assertThat(box.base.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void aLayerWithNothingBelowItFailsUnlessAnExtensionMayProvideThat() {
    Pack pack =
        Pack.preset("demo")
            .layer("command", "speckit.deploy", "append", "More\n")
            .layer("command", "speckit.bug.fix", "append", "More\n")
            .layer("template", "spec-template", "append", "{CORE_TEMPLATE}\n");

    assertThat(box.in(pack.folderIn(box.base)).run("preset", "test").exits(1).err())
        .contains(
            "error: ./preset.yml:11: `speckit.deploy` does not reach",
            "warning: ./preset.yml:12: `speckit.bug.fix` does not reach",
            "error: ./templates/spec-template.md:1: {CORE_TEMPLATE} is left");
  }

  @Test
  void damagedOutputAndLeftoversAreNoticed() {
    Disk faulty =
        new Disk() {
          @Override
          public void create(Path file, Blob content, boolean durable) throws IOException {
            Disk.REAL.create(file, content, durable);
          }

          @Override
          public void move(Path from, Path to) throws IOException {
            Disk.REAL.move(from, to);
            if (to.endsWith(".claude/commands/speckit.demo.run.md")) {
              Files.writeString(to.resolveSibling("stray.md"), "");
            }
          }

          @Override
          public void delete(Path path) throws IOException {
            Disk.REAL.delete(path);
          }

          @Override
          public void createFolder(Path folder) throws IOException {
            Disk.REAL.createFolder(folder);
          }
        };

    box.on(faulty)
        .run("extension", "test", Pack.simple("demo").folderIn(box.base))
        .failsWith("does not restore .claude/commands/stray.md");
    assertThat(Format.values())
        .allMatch(
            format -> AgentFile.read(format, Blob.of("description = \"open\nprompt: [")).isEmpty());
  }
}
