package dev.specify.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoneTest extends WithFeature {
  private static final String SETTINGS = ".specify/tasks.yml";

  @Test
  void eightProcessesLoseNoTick() {
    // Each waits for all the others, which it could not do if a lock were held meanwhile.
    parallelTasks(
        8,
        "\n  - Verify: `touch began.$$; until [ $(ls began.* | wc -l) -ge 8 ]; do sleep 0.2; done`");
    box.write(SETTINGS, "timeout: 2m\n");
    String before = box.read(TASKS);

    List<Process> processes =
        IntStream.rangeClosed(1, 8).mapToObj(n -> box.start("task", "done", "T00" + n)).toList();
    processes.forEach(it -> Sandbox.finish(it).ok());

    assertThat(box.read(TASKS)).isEqualTo(before.replace("[ ]", "[X]"));
    assertThat(progress().get("verified").asInt()).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,日本語😀", "UTF-8,true,é", "UTF-16LE,true,上😀孛", "UTF-16BE,true,上😀孛",
    "UTF-16LE,false,é", "UTF-32LE,true,上😀", "UTF-32BE,false,上😀", "windows-1252,false,café",
    "windows-1251,false,Задачи", "Shift_JIS,false,データ一覧", "ISO-8859-1,false,Ã© ÿ"
  })
  void onlyTheMarkChanges(String encoding, boolean marked, String words) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n\n")) {
      String text =
          (marked ? "\uFEFF" : "")
              + String.join(
                  end,
                  "- [ ] T001 " + words,
                  "- [x] T002 [ ]",
                  "### " + words,
                  "- [ ] T003 [ ] " + words);
      Files.write(box.path(TASKS), text.getBytes(encoding));

      box.run("task", "done", "T003").ok();
      box.run("task", "done", "T001").ok();

      assertThat(box.path(TASKS))
          .hasBinaryContent(text.replace("- [ ]", "- [x]").getBytes(encoding));
    }
  }

  @Test
  void aFailingCommandChangesNothing() {
    tasks("- [ ] T001 One", "  - Verify: `echo broken; exit 3`");

    assertThat(box.refused("task", "done", "T001").failsWith("\nbroken\n", "exited with 3").out())
        .isEmpty();
  }

  @Test
  void theProjectsCommandRunsFromItsRootWhenTheTaskHasNone() {
    tasks("- [ ] T001 One", "- [ ] T002 Two", "  - Verify: `echo own`");
    box.write(SETTINGS, "version: 1\nverify: ls specs\n");
    box.in(box.path(FOLDER));

    assertThat(box.run("task", "done", "T001").ok().err()).isEqualTo("$ ls specs\n001-links\n");
    assertThat(box.run("task", "done", "T002").ok().err()).isEqualTo("$ echo own\nown\n");
    assertThat(box.read(FOLDER + "evidence/T001.json")).contains("ls specs", "passed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{verify: sleep 60, timeout: 1}|timed out after 1 s",
        "verfy: make|`verfy` is not a setting",
        "version: 2|newer version",
        "verify: [a, b]|not a text"
      })
  void settingsThatCannotBeMetTickNothing(String settings, String message) {
    tasks("- [ ] T001 One");
    box.write(SETTINGS, settings);

    box.refused("task", "done", "T001").failsWith(message);
  }

  @Test
  void dryRunAndNoRunRunNothing() {
    tasks("- [ ] T001 One", "  - Verify: `touch ran`", "- [ ] T002 Two");
    Map<String, String> before = box.snapshot();

    assertThat(box.run("task", "done", "T001", "--dry-run").ok().out())
        .contains("would run `touch ran`");
    box.run("task", "done", "T001", "--no-run").failsWith("touch ran");
    assertThat(box.snapshot()).isEqualTo(before);
    assertThat(
            box.run("task", "done", "T002", "--no-run", "--json")
                .ok()
                .json()
                .get("result")
                .asText())
        .isEqualTo("unverified");
  }

  @Test
  void theListIsReadAgainAfterTheRun() {
    String item = "  - Verify: `cp edited " + TASKS + "`";
    tasks("- [ ] T001 One", item);
    box.write("edited", "- [ ] T000 New\n- [ ] T001 One\n" + item);
    box.run("task", "done", "T001").ok();
    assertThat(box.read(TASKS)).isEqualTo("- [ ] T000 New\n- [X] T001 One\n" + item);

    tasks("- [ ] T001 One", item);
    box.write("edited", "- [ ] T001 One\n  - Verify: `false`\n");
    box.run("task", "done", "T001").failsWith("changed while it ran");
    assertThat(box.read(TASKS)).isEqualTo(box.read("edited"));
  }

  @Test
  void aTaskWithNoBoxIsRefused() {
    tasks("### T001: One", "Words.");

    box.refused("task", "done", "T001").failsWith("T001 has no box");
  }

  @Test
  void claimsThatCannotBeWrittenDoNotStopATick() {
    tasks("- [ ] T001 One");
    box.write(".specify/claims", "a file in the folder's place");

    assertThat(box.run("task", "done", "T001").ok().err()).contains("claims cannot be written");
    assertThat(box.read(TASKS)).isEqualTo("- [X] T001 One\n");
  }

  @Test
  void aChangedRequirementMakesATaskStaleUntilItIsVerifiedAgain() {
    tasks("- [ ] T001 [US1] Expire (FR-001)", "  - Verify: `echo ran >> log`");
    box.run("task", "done", "T001").ok();

    box.edit(SPEC, text -> text.replace("expire after", "expire\n  after").replace("fail", "stop"));
    assertThat(progress().get("stale")).isEmpty();
    assertThat(box.run("task", "done", "T001").ok().out()).isEqualTo("T001 is done already.\n");

    box.edit(SPEC, text -> text.replace("seven", "ten"));
    assertThat(box.run("status").ok().out()).contains("stale: T001, since FR-001 changed");
    assertThat(next().get("stale").findValuesAsText("id")).containsExactly("T001");

    box.run("task", "done", "T001").ok();
    assertThat(progress().get("stale")).isEmpty();
    assertThat(box.read("log")).isEqualTo("ran\nran\n");
  }

  @Test
  void aBoxTickedByHandIsDoneAndUnverified() {
    tasks("- [x] T001 Expire (FR-001)", "  - Verify: `true`");
    assertThat(progress().get("done").asInt()).isEqualTo(1);
    assertThat(progress().get("unverified").asInt()).isEqualTo(1);

    box.run("task", "done", "T001").ok();

    assertThat(progress().get("verified").asInt()).isEqualTo(1);
  }

  private JsonNode progress() {
    return box.run("status", "--json").ok().json().at("/features/0/tasks");
  }

  @ParameterizedTest
  @ValueSource(strings = {"specs", TASKS, ".specify/claims"})
  void nothingIsWrittenThroughALinkThatLeavesTheProject(String path) throws IOException {
    tasks("- [ ] T001 Work");
    Files.createDirectories(box.path(".specify/claims"));
    Path outside = Files.move(box.path(path), box.base.resolve("outside"));
    Files.createSymbolicLink(box.path(path), outside);

    box.run("task", "done", "T001", "001").exits(1);

    Files.delete(box.path(path));
    Files.move(outside, box.path(path));
    assertThat(box.read(TASKS)).contains("[ ]");
    assertThat(box.path(FOLDER + "evidence")).doesNotExist();
    assertThat(box.path(".specify/claims")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onlyTheUsersVariableLeadsToAFeatureOutsideTheProject(boolean absolute) {
    tasks("- [ ] T001 Work");
    box.write("../other/tasks.md", "- [ ] T001 Other work\n");
    String folder = absolute ? box.path("../other").toString() : "../other";
    box.write(".specify/feature.json", "{\"feature_directory\": \"" + folder + "\"}");

    box.refused("task", "done", "T001").failsWith("feature.json", "SPECIFY_FEATURE_DIRECTORY");
    assertThat(box.read("../other/tasks.md")).contains("[ ]");

    box.variable("SPECIFY_FEATURE_DIRECTORY", folder).run("task", "done", "T001").ok();
    assertThat(box.read("../other/tasks.md")).contains("[X]");
  }
}
