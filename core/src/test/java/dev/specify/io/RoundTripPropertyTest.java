package dev.specify.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Parsers;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripPropertyTest {
  @Provide
  Arbitrary<String> awkwardText() {
    return Arbitraries.of(
            "a", " ", "\n", "\r", "\t", ":", "#", "-", "---", "'", "\"", "\\", "1", ".", "e", "no",
            "~", "&", "*", "!", "|", "<<", "\u0007", "\u0085", "é", "😀", "$", "`")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 2000, seed = "1")
  void textStaysTextInYamlAndJson(@ForAll("awkwardText") String text) {
    Node value = Node.mapping().with("key", text).with("list", Node.texts(List.of(text)));

    assertThat(Parsers.yaml(YamlWriter.write(value)).get("key").textValue()).isEqualTo(text);
    assertThat(Yaml.parse(YamlWriter.write(value), "test")).isEqualTo(value);
    assertThat(Parsers.json(Json.write(value)).at("/list/0").textValue()).isEqualTo(text);
  }

  @Property(tries = 500, seed = "1")
  void aQuotedWordSplitsBackIntoItself(@ForAll("awkwardText") String text) {
    assertThat(ShellWords.split("x " + ShellWords.quote(text))).containsExactly("x", text);
  }
}
