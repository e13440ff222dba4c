package dev.specify.ops;

import dev.specify.events.SettingsEntry;
import dev.specify.events.SettingsFiles;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.project.Integration;
import dev.specify.project.Project;
import java.util.List;

/** Puts `specify mcp` into the settings of the project's agents, or takes it out. */
public record McpRegistration(boolean install) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    if (!install) {
      // Everywhere, since Spec Kit may have removed an agent and left its entry.
      McpTarget.all().forEach(target -> edit(target.entry(), false, List.of(), draft));
      return project;
    }
    List<String> agents = project.setup().integrations().stream().map(Integration::key).toList();
    entriesOf(agents).forEach(entry -> edit(entry, true, List.of(), draft));
    List<String> unknown =
        agents.stream().filter(agent -> entriesOf(List.of(agent)).isEmpty()).toList();
    if (!unknown.isEmpty()) {
      draft.warn(
          "cannot configure "
              + String.join(", ", unknown)
              + "; in the agent's own settings, add a stdio server that runs `specify mcp`");
    }
    return project;
  }

  /** Takes out the entries of an agent that leaves, except those that a staying one reads too. */
  static void withdraw(Integration leaving, List<Integration> staying, Draft draft) {
    List<SettingsEntry> needed = entriesOf(staying.stream().map(Integration::key).toList());
    entriesOf(List.of(leaving.key())).forEach(entry -> edit(entry, false, needed, draft));
  }

  private static List<SettingsEntry> entriesOf(List<String> agents) {
    return McpTarget.all().stream()
        .filter(target -> agents.contains(target.agent()))
        .map(McpTarget::entry)
        .toList();
  }

  private static void edit(
      SettingsEntry entry, boolean wanted, List<SettingsEntry> spared, Draft draft) {
    SettingsFiles files = new SettingsFiles(draft.workspace(), draft.writes());
    try {
      if (spared.stream().noneMatch(other -> other.isSameAs(entry, files))) {
        draft.writes().addAll(entry.changes(files, wanted));
      }
    } catch (UserError unusable) {
      draft.warn(Text.oneLine(unusable.summary()) + "; it is left as it is");
    }
  }
}
