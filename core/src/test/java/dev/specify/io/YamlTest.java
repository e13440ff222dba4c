package dev.specify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class YamlTest {
  static Stream<Arguments> slips() {
    return Stream.of(
        Arguments.of(
            "hooks:\n\u00a0\u00a0after_plan: []\n", "line 2: it is indented with no-break"),
        Arguments.of("hooks:\n\tafter_plan: []\n", "line 2: it is indented with a tab"),
        Arguments.of("hooks: {}\n\u001a", "line 2: it has a control character"),
        Arguments.of("```yaml\nhooks: {}\n```\n", "take out the Markdown fence"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aSlipOfTheEditorIsNamed(String text, String message, @TempDir Path temporary) {
    Sandbox box = Sandbox.project(temporary, "claude");
    box.write(".specify/extensions.yml", text);

    box.refused("sync").failsWith(".specify/extensions.yml", message);
  }

  @Test
  void aKeyInQuotesMayStartWithANoBreakSpace() {
    Node value = Yaml.parse("'\u00a0a': b", "a.yml");

    assertThat(Yaml.parse(YamlWriter.write(value), "a.yml").get("\u00a0a").text()).contains("b");
  }

  @Test
  void aHundredLevelsAreAllowedAndNoMore() {
    String text = "[".repeat(100) + "a" + "]".repeat(100);

    assertThat(Yaml.parse(text, "a.yml").toString()).isEqualTo(text.replace("a", "\"a\""));
    assertThat(assertThrows(UserError.class, () -> Yaml.parse("[" + text + "]", "a.yml")).summary())
        .contains("a.yml", "100");
  }

  @Test
  void threeMillionCharactersAreAllowedAndNoMore() {
    String text = ("- " + "a".repeat(97) + "\n").repeat(30_000);

    assertThat(Yaml.parse(text, "a.yml").items()).hasSize(30_000);
    assertThat(assertThrows(UserError.class, () -> Yaml.parse(text + " ", "a.yml")).summary())
        .contains("a.yml", "more than 3 million characters");
  }
}
