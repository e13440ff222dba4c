package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.ops.HookSelection;
import dev.specify.ops.HookState;
import dev.specify.packages.Hook;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** `hook list`. */
final class HookListCommand extends Action {
  private final Supplier<List<String>> words =
      words("WHICH", "Only those with this event, extension or command.", 0);
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    List<HookState> hooks =
        context.project().read(it -> HookState.of(it, new HookSelection(words.get()).in(it)));
    Console console = context.console();
    if (json.get()) {
      console.json(
          Node.mapping()
              .with("hooks", Node.list(hooks.stream().map(HookListCommand::toJson).toList())));
    } else if (hooks.isEmpty()) {
      console.line("There are no " + (words.get().isEmpty() ? "" : "such ") + "hooks.");
      console.hint(
          words.get().isEmpty()
              ? "extensions bring them; find one with `specify extension search`"
              : "`specify hook list` shows them all");
    } else {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("EVENT", "COMMAND", "EXTENSION", "PRIORITY", "RUNS"));
      for (HookState state : hooks) {
        Hook hook = state.hook();
        String runs =
            (hook.optional() ? "when offered and accepted" : "always")
                + (hook.condition().isEmpty() ? "" : ", if " + hook.condition());
        rows.add(
            List.of(
                hook.event(),
                hook.command(),
                hook.extension(),
                Integer.toString(hook.priority()),
                state.obstacle().map(it -> "no: " + it).orElse(runs)));
      }
      console.table("", rows);
    }
    return Main.DONE;
  }

  static Node toJson(HookState state) {
    return PackageView.toJson(state.hook())
        .with("active", state.obstacle().isEmpty())
        .with("reason", state.obstacle().orElse(null));
  }
}
