package dev.specify.cli;

import dev.specify.ops.AgentChange;
import dev.specify.project.Setup;
import java.util.Optional;
import java.util.function.Supplier;

/** `integration scaffold`. */
final class IntegrationScaffoldCommand extends ChangeAction {
  private final Supplier<String> key = argument("KEY", "What to call the agent.");
  private final Supplier<Optional<String>> type =
      option(
          "--type", "markdown|skills|toml|yaml", "The format of its commands (default markdown).");

  @Override
  int run(Context context) {
    return apply(
        context,
        context.project(),
        AgentChange.define(key.get(), type.get().orElse("markdown")),
        outcome ->
            "Edit "
                + Setup.DEFINITIONS
                + "/"
                + key.get()
                + ".yml, then run `specify integration install "
                + key.get()
                + "`");
  }
}
