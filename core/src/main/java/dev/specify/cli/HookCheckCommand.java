package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.ops.HookSelection;
import dev.specify.ops.HookState;
import java.util.List;
import java.util.function.Supplier;

/** `hook check`, which guards a conditional hook in a compiled command. */
final class HookCheckCommand extends Action {
  private final Supplier<List<String>> words =
      words("WHICH", "An event, an extension, a command, or several of these.", 1);
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    List<HookState> hooks =
        context
            .project()
            .read(
                project ->
                    HookState.of(project, new HookSelection(words.get()).requireIn(project))
                        .stream()
                        .map(state -> state.now(project, context.environment().variables()))
                        .toList());
    boolean run = hooks.stream().anyMatch(state -> state.obstacle().isEmpty());
    if (json.get()) {
      context
          .console()
          .json(
              Node.mapping()
                  .with("run", run)
                  .with("hooks", Node.list(hooks.stream().map(HookListCommand::toJson).toList())));
    } else {
      for (HookState state : hooks) {
        String command = state.hook().command();
        context
            .console()
            .line(
                state
                    .obstacle()
                    .map(why -> "skip " + command + ": " + why)
                    .orElse("run " + command));
      }
    }
    return run ? Main.DONE : Main.FAILED;
  }
}
