package dev.specify.tasks;

import dev.specify.io.ChildProcess;
import dev.specify.io.Environment;
import dev.specify.io.Git;
import dev.specify.io.Json;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.io.WholeFile;
import dev.specify.io.Workspace;
import dev.specify.specs.Document;
import dev.specify.specs.Evidence;
import dev.specify.specs.Feature;
import dev.specify.specs.Task;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Finishing one task: what it would take is worked out first, so that it can be shown instead. */
public final class Completion {
  /** Time enough to merge; and a branch that is abandoned does not hold the task for good. */
  private static final Duration UNTIL_MERGED = Duration.ofDays(1);

  private final Environment environment;
  private final Path root;
  private final Feature feature;
  private final Task task;
  private final TaskSettings settings;
  private final Claims claims;

  public Completion(Environment environment, Path root, Feature.Place place, String id) {
    this.environment = environment;
    this.root = root;
    this.feature = TaskLookup.read(place);
    this.task = TaskLookup.require(feature, id);
    this.settings = TaskSettings.of(root);
    this.claims = new Claims(place, environment);
    requireFinishable(task);
    requireInsideProject();
  }

  /** A folder that the user names elsewhere is their choice; a link in a clone is not. */
  private void requireInsideProject() {
    Path list = feature.document(Feature.TASKS).orElseThrow().file().normalize();
    if (list.startsWith(root)) {
      new Workspace(root).find(SafePath.relative(root, list));
    }
  }

  public Feature feature() {
    return feature;
  }

  public Duration timeout() {
    return settings.timeout();
  }

  public Task task() {
    return task;
  }

  /** Empty if there is none. */
  public String command() {
    return settings.commandFor(task);
  }

  /** Whether the task is ticked, on evidence that still holds. */
  public boolean isSettled() {
    return feature.evidenceOf(task).filter(it -> it.command().equals(command())).isPresent()
        && !feature.stale().containsKey(task.id());
  }

  /** Fails if the task is somebody else's. */
  public void requireHeldByNoneBut(String owner) {
    Optional<Claim> other =
        claims.on(task).filter(it -> !it.finished() && !it.owner().equals(owner));
    if (other.isPresent()) {
      throw new UserError(
          task.id() + " is " + other.get().describe(), "finish it anyway with --force");
    }
  }

  /** Verifies with no lock held, since that can take minutes; then records and ticks. */
  public void finish(Optional<String> owner, Consumer<String> warnings) {
    if (!command().isEmpty()) {
      verify();
    }
    record(owner, warnings);
  }

  /** Runs the command as it was when this was made. Gives nothing after a time-out. */
  public OptionalInt runCommand(ChildProcess process, OutputStream output) {
    return process.run(ChildProcess.shell(command()), new byte[0], output, output, timeout());
  }

  /** Writes the evidence and ticks the box, for a caller that has seen the command pass. */
  public void record(Optional<String> owner, Consumer<String> warnings) {
    String commit =
        Git.covers(root) ? Git.run(environment, root, "rev-parse", "HEAD").orElse("").strip() : "";
    // From the spec as it was before the run: what changed meanwhile has not been checked.
    Evidence evidence = Evidence.of(task, feature.spec(), command(), commit);
    if (!claims.canBeChanged()) {
      // A write of one byte cannot undo another's, so ticks are safe even so.
      save(evidence);
      warnings.accept(
          "the claims cannot be written, so other worktrees do not know that "
              + task.id()
              + " is finished");
      return;
    }
    claims.locked(
        () -> {
          // Claims that cannot be read must stop this before the tick, not after it.
          Optional<Claim> held = claims.on(task);
          save(evidence);
          claims.put(
              task,
              Claim.lasting(
                  UNTIL_MERGED, owner.or(() -> held.map(Claim::owner)), claims.worktree(), true));
          return evidence;
        });
  }

  private void verify() {
    int seconds = (int) settings.timeout().toSeconds();
    OptionalInt exit = runCommand(new ChildProcess(environment, root), environment.err());
    if (exit.isEmpty()) {
      throw unverified(
          "`" + command() + "` timed out after " + seconds + " s",
          "raise `timeout` in " + TaskSettings.FILE);
    }
    if (exit.getAsInt() != 0) {
      throw unverified(
          "`" + command() + "` exited with " + exit.getAsInt(),
          "mend what it reports, then run `specify task done " + task.id() + "` again");
    }
  }

  /** The evidence goes first: beside an open box it means nothing, so a kill misleads nobody. */
  private void save(Evidence evidence) {
    Feature now = TaskLookup.read(feature.place());
    Task current = TaskLookup.require(now, task.id());
    requireFinishable(current);
    if (!TaskSettings.of(root).commandFor(current).equals(command())) {
      throw unverified("its Verify command changed while it ran", "run the command again");
    }
    // Where ids are places in the list, an inserted line gives this one to another task.
    if (!task.id().startsWith("T") && !current.text().equals(task.text())) {
      throw unverified("another task has its number now", "see `specify task list`");
    }
    Path folder = feature.place().folder().resolve(Evidence.FOLDER);
    if (Files.isSymbolicLink(folder)) {
      throw new UserError("`" + folder + "` is a link", "replace it with a folder");
    }
    WholeFile.write(
        folder.resolve(Evidence.fileName(current)),
        Json.write(evidence.toNode()),
        environment.disk());
    if (current.isOpen()) {
      Document list = now.document(Feature.TASKS).orElseThrow();
      Box.tick(list, current, Box.markOf(list, now.tasks()));
    }
  }

  private UserError unverified(String reason, String hint) {
    return new UserError(task.id() + " is not verified, and nothing was changed", reason, hint);
  }

  private static void requireFinishable(Task task) {
    if (task.state() == Task.State.DROPPED) {
      throw new UserError(task.id() + " is dropped", "open it again in tasks.md first");
    }
    if (task.isOpen() && task.column() < 0) {
      throw new UserError(
          task.id() + " has no box to tick",
          "put `[ ]` before its id on line "
              + task.line()
              + " of tasks.md, or mark it done by hand");
    }
  }
}
