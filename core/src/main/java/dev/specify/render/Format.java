package dev.specify.render;

import dev.specify.io.Node;
import dev.specify.io.YamlWriter;
import dev.specify.packages.CommandFile;
import dev.specify.packages.Names;
import dev.specify.stack.Layer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The file formats of agents' commands. */
public enum Format {
  MARKDOWN,
  SKILL,
  TOML,
  RECIPE,
  /** Markdown, with a prompt file that makes it a slash command. */
  COPILOT_AGENT,
  /** A skill, with a prompt file that makes it a slash command. */
  ROVODEV_SKILL;

  /** Agents drop a skill whose description is longer. */
  private static final int MAX_DESCRIPTION = 1024;

  static Format named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The text of each file, by path. */
  Map<String, String> write(Prompt prompt) {
    String path = prompt.agent().path(prompt.name());
    return switch (this) {
      case MARKDOWN -> Map.of(path, markdown(prompt));
      case SKILL -> Map.of(path, skill(prompt));
      case TOML -> Map.of(path, toml(prompt));
      case RECIPE -> Map.of(path, recipe(prompt));
      case COPILOT_AGENT ->
          Map.of(
              path,
              markdown(prompt),
              ".github/prompts/" + prompt.name() + ".prompt.md",
              new CommandFile(Node.mapping().with("agent", prompt.name()), "").text());
      case ROVODEV_SKILL ->
          Map.of(
              path,
              skill(prompt),
              RovodevIndex.promptPath(prompt.name()),
              "use skill " + Names.hyphenated(prompt.name()) + " $ARGUMENTS\n");
    };
  }

  private static String markdown(Prompt prompt) {
    Node head = Node.mapping();
    if (prompt.agent().adds().contains("name")) {
      head = head.with("name", Names.hyphenated(prompt.name()));
    }
    head = prompt.extras().over(head.with("description", prompt.description()));
    Layer top = prompt.command().chain().top();
    String origin =
        switch (top.level()) {
          case EXTENSION ->
              "<!-- Extension: " + top.owner() + " -->\n<!-- Config: " + top.folder() + "/ -->\n";
          case PRESET -> "<!-- Source: " + top.owner() + " -->\n";
          default -> "";
        };
    return new CommandFile(head, "\n" + origin + prompt.body()).text();
  }

  private static String skill(Prompt prompt) {
    Node extras = prompt.extras();
    Node head =
        Node.mapping()
            .with("name", prompt.agent().nameOf(prompt.name()))
            .with("description", shorten(prompt.description()));
    if (extras.has("argument-hint")) {
      head = head.with("argument-hint", extras.get("argument-hint"));
    }
    Node mark = Node.mapping().with("author", "specify").with("source", prompt.source());
    head =
        head.with("compatibility", "Needs a project with a .specify folder").with("metadata", mark);
    if (prompt.agent().adds().contains("user-invocable")) {
      head = head.with("user-invocable", true).with("disable-model-invocation", false);
    }
    // Handoffs are buttons that no agent shows for a skill; an author's own are passed on even so.
    boolean core = prompt.command().chain().top().level() == Layer.Level.CORE;
    head = (core ? extras.without("handoffs") : extras).over(head);
    return new CommandFile(
            head.with("metadata", mark.over(head.get("metadata"))), "\n" + prompt.body())
        .text();
  }

  private static String shorten(String description) {
    if (description.length() <= MAX_DESCRIPTION) {
      return description;
    }
    int end = MAX_DESCRIPTION - 1;
    return description.substring(
            0, Character.isLowSurrogate(description.charAt(end)) ? end - 1 : end)
        + "…";
  }

  private static String toml(Prompt prompt) {
    String description = tomlEscape(prompt.description()).replace("\"", "\\\"");
    String body = tomlEscape(prompt.body()).replace("\"\"\"", "\"\"\\\"");
    return "description = \"" + description + "\"\n\nprompt = \"\"\"\n" + body + "\"\"\"\n";
  }

  private static String tomlEscape(String text) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    char[] characters = text.toCharArray();
    for (int at = 0; at < characters.length; at++) {
      char c = characters[at];
      if (c == '\\' || (Character.isISOControl(c) && c != '\n' && c != '\t')) {
        out.append(text.substring(copied, at))
            .append(c == '\\' ? "\\\\" : "\\u" + HexFormat.of().toHexDigits(c));
        copied = at + 1;
      }
    }
    return out.append(text.substring(copied)).toString();
  }

  private static String recipe(Prompt prompt) {
    Node parameter =
        Node.mapping()
            .with("key", "args")
            .with("input_type", "string")
            .with("requirement", "optional")
            .with("default", "")
            .with("description", "What the user typed after the command");
    return YamlWriter.write(
        Node.mapping()
            .with("version", "1.0.0")
            .with("title", prompt.command().frontMatter().get("title").textOr(prompt.name()))
            .with("description", prompt.description())
            .with("author", Node.mapping().with("contact", "specify"))
            .with("parameters", Node.list(List.of(parameter)))
            .with(
                "extensions",
                Node.list(
                    List.of(Node.mapping().with("type", "builtin").with("name", "developer"))))
            .with("activities", Node.texts(List.of("Spec-Driven Development")))
            .with("prompt", prompt.body()));
  }
}
