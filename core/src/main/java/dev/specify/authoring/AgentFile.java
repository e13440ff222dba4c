package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.Yaml;
import dev.specify.packages.CommandFile;
import dev.specify.render.Format;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** A generated command, read back the way its agent would. */
record AgentFile(String description, String prompt) {
  /** Nothing if it does not parse, or lacks one of the two parts. */
  static Optional<AgentFile> read(Format format, Blob file) {
    Optional<AgentFile> parsed =
        switch (format) {
          case TOML -> toml(file);
          case RECIPE ->
              Yaml.tryParse(file.text(), file.name())
                  .map(
                      it ->
                          new AgentFile(
                              it.get("description").textOr(""), it.get("prompt").textOr("")));
          default ->
              Optional.of(CommandFile.parse(file))
                  .filter(it -> !it.salvaged())
                  .map(
                      it ->
                          new AgentFile(it.frontMatter().get("description").textOr(""), it.body()));
        };
    return parsed.filter(it -> !it.description().isBlank() && !it.prompt().isBlank());
  }

  private static Optional<AgentFile> toml(Blob file) {
    TomlParseResult toml = Toml.parse(file.text());
    return toml.hasErrors()
        ? Optional.empty()
        : Optional.of(
            new AgentFile(
                toml.getString("description", () -> ""), toml.getString("prompt", () -> "")));
  }
}
