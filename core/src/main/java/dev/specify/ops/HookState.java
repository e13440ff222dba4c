package dev.specify.ops;

import dev.specify.packages.Hook;
import dev.specify.packages.ResourceType;
import dev.specify.project.Condition;
import dev.specify.project.Project;
import dev.specify.render.HookSchedule;
import dev.specify.stack.Stack;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A hook, and whether it runs.
 *
 * @param obstacle why it does not
 */
public record HookState(Hook hook, Optional<String> obstacle) {
  /** As far as the project's files decide it. */
  public static List<HookState> of(Project project, List<Hook> hooks) {
    HookSchedule schedule =
        new HookSchedule(project, new Stack(project).names(ResourceType.COMMAND));
    return hooks.stream().map(hook -> new HookState(hook, schedule.obstacle(hook))).toList();
  }

  /** With its condition judged too. */
  public HookState now(Project project, Map<String, String> environment) {
    return obstacle.isPresent() || Condition.holds(hook, project, environment)
        ? this
        : new HookState(hook, Optional.of("`" + hook.condition() + "` does not hold"));
  }
}
