package dev.specify.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.yaml.snakeyaml.LoaderOptions;

/** Reads output with strict parsers, none of them the product's own. */
public final class Parsers {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Parsers() {}

  public static JsonNode json(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (IOException cause) {
      throw new AssertionError("not JSON: " + text, cause);
    }
  }

  public static JsonNode yaml(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    return MAPPER.valueToTree(new org.yaml.snakeyaml.Yaml(options).load(text));
  }

  /** A command file of any format as its keys, with the text for the model under `prompt`. */
  public static JsonNode command(String path, String text) {
    if (path.endsWith(".toml")) {
      TomlParseResult toml = Toml.parse(text);
      assertThat(toml.errors()).as(path).isEmpty();
      return MAPPER.valueToTree(toml.toMap());
    }
    if (path.endsWith(".yaml")) {
      return yaml(text);
    }
    assertThat(text).as(path).startsWith("---\n");
    int end = text.indexOf("\n---\n");
    return yaml(text.substring(4, end + 1)).withObject("").put("prompt", text.substring(end + 5));
  }
}
