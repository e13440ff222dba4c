package dev.specify.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Pack;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateTest {
  private Sandbox box;

  @BeforeEach
  void start(@TempDir Path temporary) {
    box = new Sandbox(temporary);
  }

  @Test
  void everyFaultIsReportedAtOnceWithItsLineAndRemedy() {
    box.write("run.md", "---\nscripts:\n  sh: scripts/gone.sh --json\n---\nRun {SCRIPT}.\n");
    box.write(
        "extension.yml",
        """
        schema_version: "1.0"
        extension:
          id: demo
          name: Demo
          version: soon
          description: A demo
          licence: MIT
          effect: none
          tags:
            - misplaced
        requires:
          speckit_version: "<0.5"
        provides:
          commands:
            - {name: speckit.demo.run, file: run.md, aliases: [speckit.plan]}
            - {name: speckit.demo.gone, file: gone.md}
        hooks:
          after_plan: {command: speckit.demo.run}
          after_plan: {command: speckit.demo.rnu}
          after_taks: {command: demo.run, condition: always}
        """);

    Run run = box.run("extension", "validate").exits(1);

    assertThat(run.out()).isEqualTo("Failed with 5 errors and 7 warnings\n");
    assertThat(run.err())
        .isEqualTo(
            """
        error: ./extension.yml:5: `soon` is not a version
        hint: write one like "1.2.0"
        warning: ./extension.yml:7: `licence` is not a known key under `extension`
        hint: did you mean `license`? Otherwise, remove it, or call it `x-licence` if it is your own
        warning: ./extension.yml:8: `effect` cannot be "none"
        hint: write read-only or read-write
        warning: ./extension.yml:9: `tags` has no effect under `extension`
        hint: it belongs at the top level
        error: ./extension.yml:12: the range `<0.5` excludes this version, 1.0.1
        hint: widen it, as in ">=0.3.0"
        error: ./extension.yml:15: `speckit.plan` clashes with the core command `speckit.plan`
        hint: rename it; only a preset can change a core command
        error: ./extension.yml:16: `gone.md` is missing, so `speckit.demo.gone` is left out
        hint: add the file or remove the entry
        warning: ./extension.yml:19: `after_plan` is written twice, and only the last counts
        hint: join the two; several hooks for one event go in a list
        error: ./extension.yml:19: the `after_plan` hook runs `speckit.demo.rnu`, which this extension does not provide
        hint: did you mean `speckit.demo.run`? Otherwise, declare it under `provides.commands`
        warning: ./extension.yml:20: no command has the event `after_taks`
        hint: did you mean `after_tasks`? Otherwise, write `before_` or `after_` and a command, as in `after_tasks`
        warning: ./extension.yml:20: the `after_taks` hook never runs: its condition `always` is not understood
        hint: write `config.KEY` or `env.NAME`, then `is set`, `== 'value'` or `!= 'value'`
        warning: ./run.md:3: the script `scripts/gone.sh` is neither in the package nor a core script
        hint: add the file or correct the path
        """);
  }

  @Test
  void aWarningFailsOnlyWhenStrict() {
    Path folder =
        Pack.preset("demo")
            .layer("template", "task-template", "replace", "Tasks\n")
            .folderIn(box.base);

    assertThat(box.run("preset", "validate", folder).ok().err())
        .contains("did you mean `tasks-template`");
    JsonNode json = box.run("preset", "validate", folder, "--strict", "--json").exits(1).json();
    assertThat(json.get("ok").asBoolean()).isFalse();
    assertThat(json.at("/findings/0/severity").asText()).isEqualTo("warning");
    assertThat(json.at("/findings/0/line").asInt()).isEqualTo(11);
  }

  @Test
  void permissionsEventsAndTheAuthorsOwnKeysAreKnown() {
    Pack pack =
        Pack.simple("demo")
            .hook("after_git.commit", "condition: env.CI is set")
            .tweak(
                it ->
                    it
                        + "permissions: [filesystem:read]\nx-team: {a: b}\nevents:\n  stop: {command: demo.run, timeout: 5}\n");
    assertThat(
            box.run(
                    "extension",
                    "validate",
                    pack.folderIn(box.base).resolve("extension.yml"),
                    "--strict")
                .ok()
                .err())
        .isEmpty();
  }

  @Test
  void aFaultIsNotRepeatedAsItsConsequences() {
    Pack pack =
        Pack.simple("demo")
            .tweak(
                it -> it.replace("id: demo", "id: Demo").replace("commands/run.md", "../run.md"));
    assertThat(
            box.run("extension", "validate", pack.folderIn(box.base), "--json")
                .exits(1)
                .json()
                .findValuesAsText("problem"))
        .containsExactly(
            "the id `Demo` is not a slug", "the path `../run.md` is not inside the package");
  }

  @Test
  void anUnreadableManifestIsAFindingToo() {
    box.write("preset.yml", "schema_version: \"1.0\"\npreset:\n  name: a: b\n");
    assertThat(
            box.run("preset", "validate", "--json").exits(1).json().at("/findings/0/line").asInt())
        .isEqualTo(3);
    box.write("preset.yml", "");
    box.run("preset", "validate").failsWith("no `preset:` section", "provides nothing");
    box.run("extension", "validate").failsWith("use `specify preset`");
    box.run("preset", "validate", "nowhere").failsWith("no folder `nowhere`");
  }

  @Test
  void aPackageThatSpecKitCouldNotUnpackGetsAWarning() {
    Pack pack = Pack.simple("demo").file("video.bin", new byte[11 << 20]);
    assertThat(box.run("extension", "validate", pack.folderIn(box.base)).ok().err())
        .contains("Spec Kit would refuse");
  }
}
