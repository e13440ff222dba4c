package dev.specify.cli;

import java.util.List;
import java.util.Map;

/** `specify mcp`, which unlike a group does something when it stands alone. */
final class McpCommand implements Executable {
  private String summary = "";

  @Override
  public McpCommand describedAs(String text) {
    summary = text;
    return this;
  }

  @Override
  public int execute(String name, List<String> arguments, Context context) {
    boolean serves =
        arguments.stream()
            .filter(word -> !word.equals("--debug") && !word.equals("--offline"))
            .limit(1)
            .allMatch(word -> word.startsWith("-"));
    if (serves) {
      return new McpServeCommand()
          .describedAs(
              summary
                  + " An agent starts this itself: `specify mcp install` registers it with the"
                  + " project's agents, and `specify mcp uninstall` undoes that.")
          .execute(name, arguments, context);
    }
    return subcommands().describedAs(summary).execute(name, arguments, context);
  }

  @Override
  public Map<String, Group.Member> members() {
    return subcommands().members();
  }

  @Override
  public List<Parameter> shownParameters() {
    return new McpServeCommand().shownParameters();
  }

  private static Group subcommands() {
    return new Group()
        .add(
            "install",
            "Register the server with the project's agents.",
            () -> new McpInstallCommand(true))
        .add(
            "uninstall",
            "Take the server out of the agents' settings.",
            () -> new McpInstallCommand(false));
  }
}
