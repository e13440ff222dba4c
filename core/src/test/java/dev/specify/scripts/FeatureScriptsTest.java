package dev.specify.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The cases of setup-plan, setup-tasks, check-prerequisites and resolve-template. */
class FeatureScriptsTest extends ScriptCases {
  @Test
  void setupPlanStartsThePlan() throws IOException {
    Outcome outcome =
        project
            .features("001-x")
            .record("specs/001-x")
            .inRepository()
            .run("setup-plan", "use", "--rust", "--json");

    assertThat(outcome.keys())
        .containsExactly(
            "FEATURE_SPEC", "IMPL_PLAN", "FEATURE_DIR", "SPECS_DIR", "BRANCH", "HAS_GIT");
    assertThat(outcome.get("FEATURE_DIR"))
        .isEqualTo(outcome.get("SPECS_DIR"))
        .isEqualTo(project.path("specs/001-x"));
    assertThat(outcome.get("FEATURE_SPEC")).isEqualTo(project.path("specs/001-x/spec.md"));
    assertThat(outcome.get("BRANCH")).isEqualTo("001-x");
    assertThat(outcome.get("HAS_GIT")).isEqualTo("true");
    assertThat(Path.of(outcome.get("IMPL_PLAN"))).hasContent("# Core plan\n");
  }

  @Test
  void aTemplateIsNotCopiedFromOutsideTheProject() throws IOException {
    project.features("001-x").record("specs/001-x").write("docs/team.md", "Team\n");
    Path templates = project.file(".specify/templates");
    Path outside = Files.writeString(project.outside.resolve("plan-template.md"), "Private\n");
    Files.createSymbolicLink(templates.resolve("overrides"), project.outside);
    Files.createSymbolicLink(
        Files.createDirectory(templates.resolve("resolved")).resolve("plan-template.md"), outside);
    Files.createSymbolicLink(templates.resolve("team.md"), project.file("docs/team.md"));

    assertThat(project.run("setup-plan").err())
        .contains("overrides/plan-template.md, which leads outside");
    assertThat(project.read("specs/001-x/plan.md")).isEqualTo("# Core plan\n");
    assertThat(project.run("resolve-template", "team").text()).isEqualTo("Team\n");
  }

  @Test
  void setupPlanKeepsTheUsersPlan() throws IOException {
    Outcome outcome = project.planned("Mine\r\n").run("setup-plan", "--json");
    assertThat(outcome.get("IMPL_PLAN")).isEqualTo(project.path("specs/001-x/plan.md"));
    assertThat(outcome.err()).contains("Kept the existing");
    assertThat(project.read("specs/001-x/plan.md")).isEqualTo("Mine\r\n");
  }

  @Test
  void setupPlanDoesNotWriteThroughADanglingLink() throws IOException {
    project.features("001-x").record("specs/001-x");
    Files.createSymbolicLink(
        project.file("specs/001-x/plan.md"), project.outside.resolve("target"));
    project.run("setup-plan").text();
    assertThat(project.outside.resolve("target")).doesNotExist();
  }

  @Test
  void checkPrerequisitesListsDocumentsInOrder() throws IOException {
    project.planned("").write("specs/001-x/tasks.md", "").write("specs/001-x/research.md", "");
    Files.createDirectory(project.file("specs/001-x/contracts"));
    assertThat(project.run("check-prerequisites", "--include-tasks").text())
        .isEqualTo(
            """
        FEATURE_DIR:%s
        AVAILABLE_DOCS:
          ✓ research.md
          ✗ data-model.md
          ✗ contracts/
          ✗ quickstart.md
          ✓ tasks.md
        """
                .formatted(project.path("specs/001-x")));
    assertThat(project.run("check-prerequisites", "--json").json().get("AVAILABLE_DOCS"))
        .hasToString("[\"research.md\"]");

    for (String name : List.of("quickstart.md", "data-model.md", "contracts/.keep")) {
      project.write("specs/001-x/" + name, "");
    }
    Outcome all =
        project.run(
            "check-prerequisites",
            "--json",
            "--require-tasks",
            "--include-tasks",
            "--template",
            "spec-template");
    assertThat(all.keys()).containsExactly("FEATURE_DIR", "AVAILABLE_DOCS", "TEMPLATE_CONTENT");
    assertThat(all.json().get("AVAILABLE_DOCS"))
        .hasToString(
            "[\"research.md\",\"data-model.md\",\"contracts/\",\"quickstart.md\",\"tasks.md\"]");
    assertThat(all.get("TEMPLATE_CONTENT")).isEqualTo("# Core spec\n");
  }

  @Test
  void aMissingFileNamesTheCommandThatMakesIt() throws IOException {
    project
        .features("001-x")
        .record("specs/001-x")
        .write(".specify/integration.json", "{\"integration\":\"codex\"}");
    project
        .run("check-prerequisites", "--json")
        .assertFails("plan.md not found", "run $speckit-plan first");
    project.run("setup-tasks").assertFails("plan.md not found");
    project.run("update-agent-context").assertFails("plan.md not found");
    project
        .planned("")
        .run("check-prerequisites", "--require-tasks")
        .assertFails("tasks.md not found", "$speckit-tasks");
    Files.delete(project.file("specs/001-x/spec.md"));
    project.run("setup-tasks").assertFails("spec.md not found", "$speckit-specify");
  }

  @Test
  void setupTasksGivesTheTemplateAndWritesNothing() throws IOException {
    Outcome outcome =
        project.planned("").write("specs/001-x/research.md", "").run("setup-tasks", "--json");
    assertThat(outcome.keys())
        .containsExactly(
            "FEATURE_DIR", "AVAILABLE_DOCS", "TASKS_TEMPLATE", "TASKS_TEMPLATE_CONTENT");
    assertThat(outcome.json().get("AVAILABLE_DOCS")).hasToString("[\"research.md\"]");
    assertThat(outcome.get("TASKS_TEMPLATE"))
        .isEqualTo(project.path(".specify/templates/tasks-template.md"));
    assertThat(outcome.get("TASKS_TEMPLATE_CONTENT")).isEqualTo("# Core tasks\n");
    assertThat(project.file("specs/001-x/tasks.md")).doesNotExist();

    Files.delete(project.file(".specify/templates/tasks-template.md"));
    project.run("setup-tasks", "--json").assertFails("no template named 'tasks-template'");
  }

  @Test
  void overridesOutrankPresetsAndPresetsTheCore() throws IOException {
    assertThat(project.run("resolve-template", "plan-template").text()).isEqualTo("# Core plan\n");
    project.write(".specify/templates/resolved/plan-template.md", "Preset");
    assertThat(project.run("resolve-template", "plan-template").text()).isEqualTo("Preset");
    project.write(".specify/templates/overrides/plan-template.md", "Override\n\n");
    assertThat(project.run("resolve-template", "plan-template").text()).isEqualTo("Override\n\n");
  }

  @Test
  void aTemplateNameIsNoPath() throws IOException {
    project
        .write(".specify/secret.md", "no")
        .run("resolve-template", "../secret")
        .assertFails("no template named");
    project.run("resolve-template").assertFails("no template name given");
  }

  @Test
  void anyTextSurvivesJson() throws IOException {
    String text = "\"q\" \\n \\ & $(x) %s\ttab \u0001\u001b\u007f\b é 订 🎉\n\n";
    Outcome outcome =
        project.write(".specify/templates/odd.md", text).run("resolve-template", "--json", "odd");
    assertThat(outcome.get("TEMPLATE_NAME")).isEqualTo("odd");
    assertThat(outcome.get("TEMPLATE_CONTENT")).isEqualTo(text);
  }

  @Test
  void aTemplateMeansTheSameInEveryEncoding() throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
      project.write(
          ".specify/templates/odd.md", "Café – “x”\r\n".getBytes(Charset.forName(encoding)));
      assertThat(project.run("resolve-template", "odd", "--json").get("TEMPLATE_CONTENT"))
          .as(encoding)
          .isEqualTo("Café – “x”\n");
    }
  }

  @Test
  void aTemplateInAnUnknownEncodingIsStatusTwo() throws IOException {
    project.write(
        ".specify/templates/spec-template.md",
        "Заказы\n".getBytes(Charset.forName("windows-1251")));
    Outcome outcome = project.run("create-new-feature", "albums");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("spec-template.md", "UTF-8");
    assertThat(project.file("specs")).doesNotExist();
    assertThat(project.run("resolve-template", "spec-template").status()).isEqualTo(2);
    assertThat(project.call("resolve_template_content", "spec-template").status()).isEqualTo(2);
  }

  @Test
  void unknownOptionsAreRefused() throws IOException {
    project.planned("");
    for (String script :
        List.of("check-prerequisites", "setup-tasks", "resolve-template", "update-agent-context")) {
      project.run(script, "--nope").assertFails("unknown option '--nope'");
    }
    project.run("check-prerequisites", "--template").assertFails("--template needs a value");
  }
}
