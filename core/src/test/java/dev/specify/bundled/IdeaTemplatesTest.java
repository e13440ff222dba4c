package dev.specify.bundled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands of assess and explore, which come before there is a feature. */
class IdeaTemplatesTest {
  @ParameterizedTest
  @CsvSource({
    "assess, intake, assessments, intake, Idea",
    "assess, research, assessments, research, Research",
    "assess, define, assessments, problem, Problem",
    "assess, shape, assessments, concept, Concept",
    "assess, decide, assessments, decision, Decision",
    "explore, brainstorm, explorations, brief, Brief",
    "explore, competitors, explorations, competitors, Comparison"
  })
  void aCommandGetsItsTemplateAndItsDocumentIsNoFeature(
      String id,
      String command,
      String folder,
      String file,
      String title,
      @TempDir Path temporary) {
    Sandbox project = Sandbox.project(temporary, "claude", "--script", "sh");
    project.run("extension", "add", "--dev", Repository.ROOT.resolve("extensions/" + id)).ok();
    String prompt = project.read(".claude/commands/speckit." + id + "." + command + ".md");
    assertThat(prompt).contains(".specify/" + folder + "/", file + ".md");
    Matcher call = Pattern.compile("`(\\.specify/scripts/[^`]+)`").matcher(prompt);
    assertThat(call.find()).isTrue();

    String template = project.exec("sh", "-c", call.group(1)).ok().out();
    assertThat(template).startsWith("# " + title + ": ");

    project.write(
        ".specify/" + folder + "/export/" + file + ".md",
        template.replaceAll("\\[[^]]*]", "Export"));
    project.write("specs/001-greet/spec.md", "# Greet\n\n- **FR-001**: It MUST greet by name.\n");
    assertThat(project.run("status", "--json").ok().json().findValuesAsText("id"))
        .containsExactly("001-greet");
    project.run("lint", "--strict").ok();
  }
}
