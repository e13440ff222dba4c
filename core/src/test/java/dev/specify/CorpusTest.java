package dev.specify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.specify.testing.Parsers;
import dev.specify.testing.Repository;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Published packages, held against what Spec Kit made of each. */
class CorpusTest {
  private static final Set<String> REFUSED_NEEDLESSLY =
      Set.of(
          "extensions/verify",
          "extensions/verify-review-ship",
          "extensions/blueprint-index",
          "extensions/gitlab");
  private static final List<String> FOLDERS =
      List.of(
          ".claude", ".gemini", ".goose", ".opencode", ".specify/scripts", ".specify/templates");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\{(AGENT_SCRIPT|SCRIPT(:[^}]*)?|ARGS|CORE_TEMPLATE)}|__AGENT__|__SPECKIT_COMMAND_");

  @TempDir Path temporary;

  @TestFactory
  Stream<DynamicTest> eachPackageInstallsAsExpectedAndLeavesNoTrace() {
    return Repository.ifShared("corpus", this::cases);
  }

  private Stream<DynamicTest> cases() throws IOException {
    Path corpus = Repository.shared("corpus");
    return Parsers.json(Files.readString(corpus.resolve("expected.json"))).properties().stream()
        .filter(entry -> entry.getKey().matches("(extensions|presets)/.*"))
        .map(
            entry ->
                DynamicTest.dynamicTest(
                    entry.getKey(), () -> check(corpus, entry.getKey(), entry.getValue())));
  }

  private void check(Path corpus, String name, JsonNode expected) throws IOException {
    Sandbox box = new Sandbox(Files.createTempDirectory(temporary, "case"));
    box.run("init", "--here", "--integration", "claude,gemini,goose,opencode").ok();
    String kind = name.replaceAll("s/.*", "");
    if (!expected.get("verdict").asText().equals("accepted")
        && !REFUSED_NEEDLESSLY.contains(name)) {
      box.refused(kind, "add", "--dev", corpus.resolve(name)).failsWith(kind + ".yml");
      return;
    }
    List<SortedMap<String, String>> before = FOLDERS.stream().map(box::snapshot).toList();

    box.run(kind, "add", "--dev", corpus.resolve(name)).ok();

    Set<String> skills = new TreeSet<>(List.of(box.path(".claude/skills").toFile().list()));
    assertThat(skills.stream().filter(skill -> !before.get(0).containsKey("skills/" + skill + "/")))
        .containsExactlyInAnyOrderElementsOf(expectedSkills(name, expected));
    for (JsonNode skill : expected.get("skills_changed")) {
      assertThat(box.read(".claude/skills/" + skill.asText() + "/SKILL.md"))
          .contains("source: preset:");
    }
    for (String folder : FOLDERS.subList(0, 4)) {
      box.snapshot(folder)
          .forEach((path, text) -> checkFile(box, folder + "/" + path, text, skills));
    }
    box.run("sync", "--check").ok();
    box.run(kind, "remove", expected.get("id").asText(), "--yes").ok();
    assertThat(FOLDERS.stream().map(box::snapshot).toList()).isEqualTo(before);
  }

  private static List<String> expectedSkills(String name, JsonNode expected) {
    List<String> skills = new ArrayList<>();
    expected
        .get(REFUSED_NEEDLESSLY.contains(name) ? "commands" : "skills_created")
        .forEach(it -> skills.add(it.asText().replace('.', '-')));
    if (REFUSED_NEEDLESSLY.contains(name)) {
      expected
          .get("aliases")
          .forEach(list -> list.forEach(it -> skills.add(it.asText().replace('.', '-'))));
    }
    return skills;
  }

  private static void checkFile(Sandbox box, String path, String text, Set<String> skills) {
    if (path.endsWith("/")) {
      return;
    }
    JsonNode command = Parsers.command(path, text);
    String prompt = command.get("prompt").asText();
    assertThat(command.get("description").asText())
        .as(path)
        .isNotBlank()
        .doesNotMatch("The \\S+ command");
    assertThat(prompt)
        .as(path)
        .doesNotContainPattern(TOKEN)
        .containsAnyOf("$ARGUMENTS", "{{args}}")
        .doesNotStartWith("\n---\ndescription");
    if (path.startsWith(".claude")) {
      Pattern.compile("[\\s`(\"]/(speckit\\.[a-z0-9.-]*[a-z0-9])(?![.-]?[{<*a-z0-9])")
          .matcher(prompt)
          .results()
          .forEach(it -> assertThat(skills).as(path).doesNotContain(it.group(1).replace('.', '-')));
      // A core script that was sent into a package that lacks it.
      Pattern.compile("\\.specify/extensions/[a-z-]+/scripts/bash/check-prerequisites\\.sh")
          .matcher(prompt)
          .results()
          .filter(it -> !it.group().contains("/canon/"))
          .forEach(it -> assertThat(box.has(it.group())).as(path).isTrue());
      assertThat(prompt).as(path).doesNotContain("memory-md/docs/");
    }
  }
}
