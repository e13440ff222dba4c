package dev.specify.ops;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Change;
import dev.specify.io.Environment;
import dev.specify.io.ProjectLock;
import dev.specify.io.Transaction;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.project.Project;
import dev.specify.project.ProjectStore;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import dev.specify.sync.Diffs;
import dev.specify.sync.OnEdit;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The only way to a project: under its lock, and after undoing whatever was cut short. */
public final class ProjectAccess {
  private final Workspace workspace;
  private final Transaction transaction;
  private final Consumer<String> notices;

  public ProjectAccess(Path root, Environment environment, Consumer<String> notices) {
    this.workspace = new Workspace(root, environment.home(), Agents.homeFolders());
    this.transaction = new Transaction(workspace, environment.disk(), notices);
    this.notices = notices;
  }

  public Path root() {
    return workspace.root();
  }

  /** What a sync would do, for a caller that holds the lock already. */
  public static Outcome planSync(Workspace workspace) {
    return new Planner(workspace).plan(Step.SYNC, OnEdit.STOP);
  }

  /** For spelling a hint, which is worth neither the lock nor a failure. */
  public static Optional<Agent> defaultAgent(Path root, Environment environment) {
    try {
      return new ProjectStore(new Workspace(root, environment.home(), List.of()))
          .loadSetup().integrations().stream().findFirst().flatMap(Agents::of);
    } catch (UserError damaged) {
      return Optional.empty();
    }
  }

  /** Answers a question about the project while no other command is changing it. */
  public <T> T read(Function<Project, T> question) {
    return reading(() -> question.apply(Planner.load(new ProjectStore(workspace), workspace)));
  }

  /** What {@link #change} would do. Conflicts are in the outcome, not thrown. */
  public Outcome preview(Step step, OnEdit onEdit) {
    return reading(() -> new Planner(workspace).plan(step, onEdit));
  }

  /** A previewed change as a unified diff, without the backups. */
  public String diff(Outcome preview) {
    return preview.changes().stream()
        .filter(change -> preview.files().containsKey(change.path()))
        .map(change -> Diffs.unified(workspace.find(change.path()), change))
        .collect(joining());
  }

  public Outcome change(Step step, OnEdit onEdit) {
    return writing(
        () -> {
          Outcome outcome = new Planner(workspace).plan(step, onEdit);
          outcome.requireNoConflict();
          transaction.commit(outcome.changes());
          return outcome;
        });
  }

  /**
   * Looks at the files as they are: nothing is loaded, and nothing that was cut short is undone.
   */
  @SuppressWarnings("try")
  public <T> T inspect(Function<Workspace, T> question) {
    try (ProjectLock lock = ProjectLock.forReading(workspace, this::sayWaiting)) {
      return question.apply(workspace);
    }
  }

  /** Commits writes to a project that may be too damaged to load. */
  public void repair(Function<Workspace, Collection<Change>> repairs) {
    writing(
        () -> {
          transaction.commit(repairs.apply(workspace));
          return true;
        });
  }

  @SuppressWarnings("try") // The lock does its work by being held.
  private <T> T reading(Supplier<T> work) {
    try (ProjectLock lock = ProjectLock.forReading(workspace, this::sayWaiting)) {
      if (!transaction.needsRecovery()) {
        return work.get();
      }
    }
    return writing(work);
  }

  @SuppressWarnings("try")
  private <T> T writing(Supplier<T> work) {
    try (ProjectLock lock = ProjectLock.forWriting(workspace, this::sayWaiting)) {
      if (transaction.needsRecovery() && transaction.recover()) {
        notices.accept("an earlier command was interrupted; what it had changed is undone");
      }
      return work.get();
    }
  }

  private void sayWaiting() {
    notices.accept("waiting for another specify command to finish");
  }
}
