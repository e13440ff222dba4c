package dev.specify.ops;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Change;
import dev.specify.io.UserError;
import dev.specify.project.Project;
import dev.specify.render.Output;
import dev.specify.sync.ChangeSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;

/**
 * What a step did, or would do.
 *
 * @param project as it is afterwards
 * @param files by path; edited files that were left alone are among them
 * @param backups for each file of which a copy was saved, where the copy is
 * @param offers edited core files that could become overrides
 * @param changes the writes themselves
 */
public record Outcome(
    Project project,
    Output output,
    SortedMap<String, Effect> files,
    SortedMap<String, String> backups,
    List<ChangeSet.Conflict> conflicts,
    List<String> warnings,
    List<String> notes,
    List<String> offers,
    Collection<Change> changes) {

  /** What happens to a file. */
  public enum Effect {
    CREATE,
    UPDATE,
    MERGE,
    DELETE,
    /** Edited by the user, and left alone. */
    KEEP,
    /** Edited by the user, and in the way. */
    CONFLICT;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean writes() {
      return this != KEEP && this != CONFLICT;
    }
  }

  public List<String> paths(Effect effect) {
    return files.keySet().stream().filter(path -> files.get(path) == effect).toList();
  }

  public boolean changesAnything() {
    return files.values().stream().anyMatch(Effect::writes);
  }

  /** Stops a command that could not go on without losing an edit. */
  public void requireNoConflict() {
    if (!conflicts.isEmpty()) {
      throw new UserError(
          "stopped so as not to lose your work; nothing was changed",
          conflicts.stream().map(it -> "`" + it.path() + "` " + it.reason()).collect(joining("\n")),
          conflicts.stream().map(it -> it.advice() + "\n").distinct().collect(joining())
              + "then add --force, which saves a copy under .specify/backups/ and goes on");
    }
  }
}
