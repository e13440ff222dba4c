package dev.specify.events;

import dev.specify.io.Change;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.packages.EventHandler;
import dev.specify.project.Integration;
import dev.specify.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Works out what the agents' settings need for a project's handlers. It writes nothing. */
public final class NativeEvents {
  /** The writes, and what the user should know. */
  public record Plan(List<Change> changes, List<String> warnings) {}

  private final SettingsFiles files;
  private final List<Change> changes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Handlers handlers;

  private NativeEvents(Workspace workspace, List<Change> planned) {
    this.files = new SettingsFiles(workspace, planned);
    this.handlers = new Handlers(workspace, warnings::add);
  }

  /**
   * @param before tells which agents are leaving, and which warnings have been given already
   * @param planned the writes that these come on top of
   */
  public static Plan plan(
      Project before, Project after, Workspace workspace, List<Change> planned) {
    Set<String> agents = new TreeSet<>();
    for (Project project : List.of(before, after)) {
      for (Integration integration : project.setup().integrations()) {
        agents.add(integration.key());
      }
    }
    NativeEvents events = new NativeEvents(workspace, planned);
    for (String agent : agents) {
      events.plan(agent, before, after);
    }
    return new Plan(List.copyOf(events.changes), List.copyOf(events.warnings));
  }

  private void plan(String agent, Project before, Project after) {
    Optional<Target> target = Target.of(agent);
    List<Call> calls = new ArrayList<>();
    List<EventHandler> skipped = new ArrayList<>();
    for (EventHandler handler : handlers.of(after, agent)) {
      if (target.isPresent() && target.get().names().containsKey(handler.event())) {
        calls.add(new Call(target.get(), handler));
      } else {
        skipped.add(handler);
      }
    }
    List<Change> edits = target.isPresent() ? edit(target.get(), calls) : List.of();
    changes.addAll(edits);
    // An edit of integration-events.yml is in `before` too; it shows only in what it changes.
    if (!skipped.isEmpty() && (edits.isEmpty() || !handlers.isOverridden(agent))) {
      skipped.removeAll(handlers.of(before, agent));
    }
    for (EventHandler handler : skipped) {
      warnings.add(
          agent
              + " has no `"
              + handler.event().word()
              + "` event, so it will not run `"
              + handler.command()
              + "`");
    }
  }

  private List<Change> edit(Target target, List<Call> calls) {
    try {
      SettingsFile file = files.read(target.file());
      // Every marker has this word, so most projects are done without any parsing.
      if (calls.isEmpty() && !file.text().contains("speckit_") && !isPlugin(target, file)) {
        return List.of();
      }
      return editOrWarn(target, file, calls);
    } catch (UserError unreadable) {
      return calls.isEmpty() ? List.of() : leaveAlone(target, unreadable);
    }
  }

  private static boolean isPlugin(Target target, SettingsFile file) {
    return target.shape() == Target.Shape.OPENCODE && !file.text().isEmpty();
  }

  private List<Change> editOrWarn(Target target, SettingsFile file, List<Call> calls) {
    try {
      return switch (target.shape()) {
        case OPENCODE -> OpencodePlugin.changes(files, file, calls);
        case CODEX, VIBE -> file.changeTo(TomlHooks.edit(file, calls));
        default -> file.changeTo(new JsonHooks(target.shape(), file).edit(calls));
      };
    } catch (UserError unusable) {
      return leaveAlone(target, unusable);
    }
  }

  private List<Change> leaveAlone(Target target, UserError cause) {
    warnings.add(
        Text.oneLine(cause.summary())
            + "; it is left as it is, so the events of "
            + target.key()
            + " are not updated until you repair it and run `specify sync`");
    return List.of();
  }
}
