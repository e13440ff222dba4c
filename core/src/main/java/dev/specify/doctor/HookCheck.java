package dev.specify.doctor;

import dev.specify.io.Workspace;
import dev.specify.packages.Hook;
import dev.specify.packages.ResourceType;
import dev.specify.project.HookFile;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.render.Agents;
import dev.specify.stack.Stack;
import java.util.Set;

/** Finds the hooks that are switched on, but name a command that does not exist. */
record HookCheck(Workspace workspace, Chart chart) {
  void run(Project project) {
    Set<String> commands = new Stack(project).names(ResourceType.COMMAND);
    for (Hook hook : project.hooks().all()) {
      // The renderer takes a hand-written hook on trust, so its verdict is not enough here.
      boolean missing =
          !commands.contains(hook.command())
              && project
                  .extensions()
                  .find(hook.extension())
                  .map(Installed::isActive)
                  .orElseGet(() -> !isUsersOwn(project, hook.command()));
      if (hook.enabled() && missing) {
        chart.add(
            Finding.warning(
                Code.HOOK_COMMAND_MISSING,
                HookFile.FILE,
                "the `"
                    + hook.event()
                    + "` hook runs `"
                    + hook.command()
                    + "`, which does not exist",
                "install the package that provides it, or correct or delete the hook and run `specify sync`"));
      }
    }
  }

  private boolean isUsersOwn(Project project, String command) {
    return project.setup().integrations().stream()
        .flatMap(it -> Agents.of(it).stream())
        .map(agent -> agent.path(command))
        .anyMatch(path -> workspace.allows(path) && workspace.find(path).isPresent());
  }
}
