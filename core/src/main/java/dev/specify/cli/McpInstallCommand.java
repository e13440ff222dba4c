package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.ops.McpRegistration;
import dev.specify.ops.Outcome;

/** `specify mcp install` and `uninstall`. */
final class McpInstallCommand extends ChangeAction {
  private final boolean install;

  McpInstallCommand(boolean install) {
    this.install = install;
  }

  @Override
  int run(Context context) {
    return apply(
        context, context.project(), new McpRegistration(install), McpInstallCommand::summary);
  }

  private static String summary(Outcome outcome) {
    return outcome.changesAnything()
        ? outcome.files().entrySet().stream()
            .filter(file -> file.getValue().writes())
            .map(file -> file.getValue().word() + "d " + file.getKey())
            .collect(joining("\n"))
        : "Nothing changed.";
  }
}
