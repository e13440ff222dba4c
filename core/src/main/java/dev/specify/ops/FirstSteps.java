package dev.specify.ops;

import dev.specify.io.Text;
import dev.specify.packages.Hook;
import dev.specify.project.Project;
import dev.specify.render.HookSchedule;
import dev.specify.render.Output;
import java.util.ArrayList;
import java.util.List;

/** Tells of the `after_init` hooks that a change brings. Only an agent can run them. */
final class FirstSteps {
  private FirstSteps() {}

  static List<String> of(Project before, Project after, Output output) {
    List<String> notes = new ArrayList<>();
    for (Hook hook :
        new HookSchedule(after, output.commands().keySet()).afterInit(before.hooks().all())) {
      String typed =
          output.agents().stream()
              .findFirst()
              .map(it -> it.invocation(hook.command()))
              .orElse(hook.command());
      notes.add(
          (hook.optional() ? "If you like, start" : "Start")
              + " by typing "
              + typed
              + " in your agent"
              + (hook.description().isBlank() ? "" : ": " + Text.oneLine(hook.description()))
              + (hook.condition().isEmpty() ? "" : " (if " + Text.oneLine(hook.condition()) + ")"));
    }
    return notes;
  }
}
