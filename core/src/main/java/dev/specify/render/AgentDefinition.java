package dev.specify.render;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.Node;
import dev.specify.io.SafePath;
import dev.specify.io.StateFiles;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** An agent that a project defines for itself, in `.specify/agents/<key>.yml`. */
public final class AgentDefinition {
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "file",
          "{name}.md",
          "format",
          "markdown",
          "arguments",
          "$ARGUMENTS",
          "invoke",
          "/{name}",
          "keeps",
          "*",
          "context_file",
          "AGENTS.md");
  private static final List<String> FIELDS =
      List.of(
          "version",
          "name",
          "folder",
          "file",
          "format",
          "arguments",
          "invoke",
          "expands",
          "keeps",
          "adds",
          "programs",
          "headless",
          "note");

  private AgentDefinition() {}

  static Agent read(String key, Blob file) {
    Node definition = Yaml.parse(file);
    if (definition.get("version").integerOr(1) > 1) {
      throw StateFiles.tooNew(file.name());
    }
    for (String field : definition.entries().keySet()) {
      require(
          FIELDS.contains(field),
          file,
          "`" + field + "` is not a field",
          Suggestion.among(field, FIELDS) + "choose from " + String.join(", ", FIELDS));
    }
    UnaryOperator<String> text =
        field ->
            definition.has(field)
                ? String.join(",", definition.get(field).textItems())
                : DEFAULTS.getOrDefault(
                    field, field.equals("key") || field.equals("name") ? key : "");
    String folder = SafePath.tidy(text.apply("folder"));
    require(
        SafePath.isSafe(folder + "/" + text.apply("file")) && !folder.startsWith("~"),
        file,
        "`folder` and `file` do not name a place inside the project",
        "write them like `folder: .bot/commands` and `file: \"{name}.md\"`");
    for (String pattern : List.of("file", "invoke")) {
      require(
          text.apply(pattern).matches(".*\\{(name|skill)}.*"),
          file,
          "`" + pattern + "` has neither {name} nor {skill}",
          "put one in, and quote the value");
    }
    require(
        List.of("markdown", "skill", "toml", "recipe").contains(text.apply("format")),
        file,
        "the format is unknown",
        "use markdown, skill, toml or recipe");
    require(
        List.of("", "claude", "gemini", "opencode", "pi").contains(text.apply("expands")),
        file,
        "`expands` is unknown",
        "use claude, gemini, opencode or pi, or leave it out");
    return Agents.row(text).in(folder);
  }

  /** A definition to start from, for one of Spec Kit's four types of agent. */
  public static String starter(String key, String type) {
    Map<String, String> formats =
        Map.of("markdown", "markdown", "skills", "skill", "toml", "toml", "yaml", "recipe");
    if (!formats.containsKey(type)) {
      throw UserError.usage(
          "the type `" + type + "` is unknown", "use markdown, skills, toml or yaml");
    }
    boolean skills = type.equals("skills");
    return Bundled.require("templates/agent.yml")
        .text()
        .replace("KEY", key)
        .replace("FOLDER", skills ? "skills" : "commands")
        .replace(
            "FILE",
            skills ? "{skill}/SKILL.md" : "{name}." + (type.equals("markdown") ? "md" : type))
        .replace("FORMAT", formats.getOrDefault(type, ""))
        .replace("ARGUMENTS", skills || type.equals("markdown") ? "$ARGUMENTS" : "{{args}}")
        .replace("INVOKE", skills ? "/{skill}" : "/{name}");
  }

  private static void require(boolean holds, Blob file, String reason, String hint) {
    if (!holds) {
      throw new UserError("`" + file.name() + "` does not define an agent", reason, hint);
    }
  }
}
