package dev.specify.scripts;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ActiveFeatureTest extends ScriptCases {
  private Outcome paths() throws IOException {
    return project.run("check-prerequisites", "--json", "--paths-only");
  }

  private void assertActive(String folder) throws IOException {
    assertThat(paths().get("FEATURE_DIR")).isEqualTo(project.path(folder));
  }

  @Test
  void eachSourceOutranksTheNext() throws IOException {
    project.features("001-branch", "002-recorded", "003-named").inRepository();
    paths().assertFails("no feature is active", "/speckit.specify", "SPECIFY_FEATURE_DIRECTORY");
    project.git("checkout", "-qb", "001-branch");
    assertActive("specs/001-branch");
    project.record("specs/002-recorded");
    assertActive("specs/002-recorded");
    project.set("SPECIFY_FEATURE", "003-named");
    assertActive("specs/003-named");
    project.set("SPECIFY_FEATURE_DIRECTORY", "./docs//x/../chosen/");
    assertActive("docs/chosen");
  }

  @Test
  void theNameVariableSelectsByNumberOrIsOnlyALabel() throws IOException {
    project.features("001-a", "002-b", "003-c", "003-d").record("specs/001-a");
    for (String name : List.of("002", "002-other-words")) {
      project.set("SPECIFY_FEATURE", name);
      assertActive("specs/002-b");
    }
    for (String label : List.of("label", "..", "003")) {
      project.set("SPECIFY_FEATURE", label);
      assertActive("specs/001-a");
      assertThat(paths().get("BRANCH")).isEqualTo(label);
    }
    assertThat(paths().err()).contains("ignoring SPECIFY_FEATURE", "003-c, 003-d");
  }

  @Test
  void aBranchSelectsByLastSegmentOrNumber() throws IOException {
    project
        .features("login", "004-a", "005-b", "005-c", "20260101-120000-d", "20260101-130000-e")
        .inRepository();
    project.git("checkout", "-qb", "team/login");
    assertActive("specs/login");
    project.git("checkout", "-qb", "team/004-fix");
    assertActive("specs/004-a");
    project.git("checkout", "-qb", "20260101-130000-fix");
    assertActive("specs/20260101-130000-e");
    project.git("checkout", "-qb", "005-fix");
    paths().assertFails("several features have the number 005: 005-b, 005-c");
    project.git("checkout", "-q", "--detach");
    paths().assertFails("no feature is active");
  }

  @Test
  void aStaleRecordGivesWayToTheBranch() throws IOException {
    project
        .features("001-a")
        .inRepository()
        .git("checkout", "-qb", "001-a")
        .record("specs/002-gone");
    assertThat(project.run("setup-plan", "--json").get("FEATURE_DIR"))
        .isEqualTo(project.path("specs/001-a"));
    assertThat(project.file("specs/002-gone")).doesNotExist();
  }

  @Test
  void theRecordIsReadHoweverItWasWritten() throws IOException {
    String folder = "specs/001-é\"𠮷订";
    Files.createDirectories(project.file(folder));
    List<byte[]> spellings =
        List.of(
            "\uFEFF{\r\n  \"feature_directory\" :\r\n \"specs/001-é\\\"𠮷订\"\r\n}\r\n"
                .getBytes(UTF_8),
            "{\"feature_directory\":\"specs\\/001-\\u00e9\\\"\\ud842\\udfb7\\u8BA2\"}"
                .getBytes(UTF_8),
            "{\"old\":{\"feature_directory\":\"x\"},\"n\":[1,null],\"feature_directory\":\"specs\\\\001-é\\\"𠮷订\"}"
                .getBytes(UTF_16));
    for (byte[] spelling : spellings) {
      project.write(".specify/feature.json", spelling);
      assertActive(folder);
    }
  }

  @Test
  void aDamagedRecordIsNamed() throws IOException {
    project.features("001-a");
    for (String text :
        List.of("", "[]", "{\"feature_directory\":\"specs/001-a\"", "<<<<<<< HEAD\n{}")) {
      project.write(".specify/feature.json", text);
      paths().assertFails("feature.json, which is not a JSON object", "no feature is active");
    }
  }

  @Test
  void aRecordThatLeadsOutsideIsNotWrittenTo() throws IOException {
    Path elsewhere = Files.createDirectory(project.outside.resolve("elsewhere"));
    Files.createSymbolicLink(project.file("link"), elsewhere);
    Files.createDirectories(project.file(".git/hooks"));
    for (String folder : List.of(elsewhere.toString(), "../../elsewhere", "link", ".git/hooks")) {
      project
          .record(folder)
          .run("setup-plan")
          .assertFails("will not write to", "SPECIFY_FEATURE_DIRECTORY");
    }
    assertThat(elsewhere).isEmptyDirectory();

    project.set("SPECIFY_FEATURE_DIRECTORY", elsewhere.toString()).run("setup-plan").text();
    assertThat(elsewhere.resolve("plan.md")).hasContent("# Core plan\n");
    assertThat(project.read(".specify/feature.json")).contains("\"" + elsewhere + "\"");
  }

  @Test
  void theFolderVariableIsSavedExceptByPathsOnly() throws IOException {
    project
        .planned("")
        .features("002-y")
        .set("SPECIFY_FEATURE_DIRECTORY", project.path("specs/002-y"));
    assertThat(paths().keys())
        .containsExactly(
            "REPO_ROOT", "BRANCH", "FEATURE_DIR", "FEATURE_SPEC", "IMPL_PLAN", "TASKS");
    assertThat(project.read(".specify/feature.json")).contains("specs/001-x");
    project.run("setup-plan").text();
    assertThat(project.read(".specify/feature.json")).contains("\"specs/002-y\"");
    project
        .set("SPECIFY_FEATURE_DIRECTORY", "specs/typo")
        .run("check-prerequisites")
        .assertFails("does not exist");
    assertThat(project.read(".specify/feature.json")).contains("\"specs/002-y\"");
  }

  @Test
  void theRootIsFoundFromBelowOrByVariable() throws IOException {
    project.planned("").in(project.file("src/deep"));
    assertThat(paths().get("REPO_ROOT")).isEqualTo(project.root.toString());

    Path other = Files.createDirectories(project.outside.resolve("other/.specify")).getParent();
    assertThat(project.set("SPECIFY_INIT_DIR", other.toString()).call("get_repo_root").text())
        .isEqualTo(other + "\n");
    project.set("SPECIFY_INIT_DIR", "nowhere");
    paths().assertFails("SPECIFY_INIT_DIR", "nowhere");
  }

  @Test
  void theHomeFoldersSettingsAreNoProject() throws IOException {
    Path home = project.outside.resolve("home");
    Files.createDirectories(home.resolve(".specify"));
    project.in(home.resolve("work"));
    assertThat(project.call("find_specify_root")).isEqualTo(new Outcome(1, "", ""));
    Files.createDirectories(home.resolve(".specify/templates"));
    assertThat(project.call("find_specify_root").text()).isEqualTo(home + "\n");
  }
}
