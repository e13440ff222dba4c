package dev.specify.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewTest {
  @TempDir Path temporary;

  @ParameterizedTest
  @ValueSource(strings = {"extension", "preset"})
  void theCommandsThatItPrintsLeadToACatalog(String kind) {
    Sandbox box = new Sandbox(temporary);
    List<String> next =
        box.run(kind, "new", "team-docs")
            .ok()
            .out()
            .lines()
            .filter(it -> it.startsWith("  specify "))
            .toList();

    assertThat(box.run(kind, "validate", "team-docs", "--strict").ok().out())
        .isEqualTo("The " + kind + " team-docs 0.1.0 is valid\n");
    assertThat(next).hasSize(3);
    for (String line : next) {
      assertThat(box.run(Stream.of(line.strip().split(" ")).skip(1).toArray()).ok().err())
          .isEmpty();
    }
    assertThat(box.snapshot("site")).containsOnlyKeys("/", kind + "s.json", "team-docs-0.1.0.zip");
    assertThat(box.snapshot("team-docs").values()).noneMatch(text -> text.contains("{{"));
    assertThat(Schemas.violations(kind, box.path("team-docs/" + kind + ".yml"))).isEmpty();
    assertThat(Schemas.violations("catalog", box.path("site/" + kind + "s.json"))).isEmpty();
  }

  @Test
  void anIdThatYamlWouldTakeForSomethingElseStaysText() {
    Sandbox box = new Sandbox(temporary);
    box.run("extension", "new", "null", "--dir", "a b").ok();
    assertThat(
            box.run("extension", "validate", "a b", "--strict", "--json")
                .ok()
                .json()
                .get("id")
                .textValue())
        .isEqualTo("null");
  }

  @Test
  void itNeverOverwritesAndADryRunWritesNothing() {
    Sandbox box = new Sandbox(temporary);
    assertThat(box.run("preset", "new", "mine", "--dry-run").ok().out())
        .contains("Would create", "preset.yml");
    assertThat(box.has("mine")).isFalse();

    box.write("mine/README.md", "Mine\n");
    box.write("other/templates", "A file\n");
    box.refused("preset", "new", "mine").failsWith("README.md");
    box.refused("preset", "new", "other").failsWith("templates/");
    box.refused("extension", "new", "../up").failsWith("cannot be an id");
    box.refused("extension", "new", "plan").failsWith("core command");
  }
}
