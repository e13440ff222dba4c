package dev.specify.ops;

import dev.specify.events.NativeEvents;
import dev.specify.events.SettingsEntry;
import dev.specify.io.Change;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.project.Integration;
import dev.specify.project.Project;
import java.util.List;

/** Puts `specify mcp` into the settings of the project's agents, or takes it out. */
public record McpRegistration(boolean install) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    List<String> agents = project.setup().integrations().stream().map(Integration::key).toList();
    // Removal looks everywhere, since an agent may have left the project in the meantime.
    List<McpTarget> targets =
        McpTarget.all().stream().filter(it -> !install || agents.contains(it.agent())).toList();
    List<Change> changes =
        targets.stream()
            .map(McpTarget::entry)
            .distinct()
            .flatMap(entry -> changesOrWarn(entry, draft).stream())
            .toList();
    requireEventsInSync(project, draft, changes);
    draft.writes().addAll(changes);

    List<String> unknown =
        agents.stream()
            .filter(agent -> targets.stream().noneMatch(it -> it.agent().equals(agent)))
            .toList();
    if (install && !unknown.isEmpty()) {
      draft.warn(
          "cannot configure "
              + String.join(", ", unknown)
              + "; in the agent's own settings, add a stdio server that runs `specify mcp`");
    }
    return project;
  }

  private List<Change> changesOrWarn(SettingsEntry entry, Draft draft) {
    try {
      return entry.changes(draft.workspace(), install);
    } catch (UserError unusable) {
      draft.warn(Text.oneLine(unusable.summary()) + "; it is left as it is");
      return List.of();
    }
  }

  /** Event handlers share some of these files, and their edit would replace this one. */
  private static void requireEventsInSync(Project project, Draft draft, List<Change> changes) {
    for (Change pending : NativeEvents.plan(project, project, draft.workspace()).changes()) {
      if (changes.stream().anyMatch(change -> change.path().equals(pending.path()))) {
        throw new UserError(
            "the event handlers in `" + pending.path() + "` are out of date",
            "run `specify sync` first");
      }
    }
  }
}
