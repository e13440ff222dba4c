package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.ops.HookSelection;
import java.util.List;
import java.util.function.Supplier;

/** `hook enable` and `hook disable`. */
final class HookEnableCommand extends ChangeAction {
  private final boolean enabled;
  private final Supplier<List<String>> words =
      words("WHICH", "An event, an extension, a command, or several of these.", 1);

  HookEnableCommand(boolean enabled) {
    this.enabled = enabled;
  }

  @Override
  int run(Context context) {
    HookSelection selection = new HookSelection(words.get());
    return apply(
        context,
        context.project(),
        selection.setEnabled(enabled),
        outcome ->
            selection.in(outcome.project()).stream()
                .map(
                    hook ->
                        (enabled ? "Enabled " : "Disabled ")
                            + hook.command()
                            + " on "
                            + hook.event())
                .collect(joining("\n")));
  }
}
