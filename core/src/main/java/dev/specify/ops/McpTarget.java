package dev.specify.ops;

import dev.specify.events.SettingsEntry;
import dev.specify.io.Bundled;
import dev.specify.io.Node;
import java.util.List;
import java.util.Locale;

/** Where an agent reads a project's MCP servers: a row of `mcp.tsv`. */
record McpTarget(String agent, String file, Shape shape) {
  private static final String NAME = "specify";

  /** The layouts of the agents' files. */
  enum Shape {
    COMMON,
    CODEX,
    VSCODE,
    OPENCODE
  }

  static List<McpTarget> all() {
    return Bundled.require("mcp.tsv")
        .text()
        .lines()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> new McpTarget(row[0], row[1], Shape.valueOf(row[2].toUpperCase(Locale.ROOT))))
        .toList();
  }

  /** The program goes by its bare name, because the file is shared between machines. */
  SettingsEntry entry() {
    Node start = Node.mapping().with("command", NAME).with("args", Node.texts(List.of("mcp")));
    return switch (shape) {
      case COMMON -> new SettingsEntry(file, "mcpServers", NAME, start);
      case CODEX -> new SettingsEntry(file, "mcp_servers", NAME, start);
      case VSCODE -> new SettingsEntry(file, "servers", NAME, start.with("type", "stdio"));
      case OPENCODE ->
          new SettingsEntry(
              file,
              "mcp",
              NAME,
              Node.mapping()
                  .with("type", "local")
                  .with("command", Node.texts(List.of(NAME, "mcp"))));
    };
  }
}
