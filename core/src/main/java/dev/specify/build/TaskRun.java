package dev.specify.build;

import dev.specify.build.Checkpoint.Step;
import dev.specify.build.TaskResult.Kind;
import dev.specify.io.UserError;
import dev.specify.specs.Task;
import dev.specify.tasks.Completion;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes one task from its checkpoint to its end. {@link Checkpoint.Step} lists the way. */
final class TaskRun {

  private final BuildSite site;
  private final Checkpoint checkpoint;
  private final Progress progress;
  private final Workplace workplace;
  private final Completion completion;
  private final Assignment assignment;
  private final Attempt attempt;
  private boolean cutOff;
  private @Nullable TaskResult result;

  TaskRun(BuildSite site, Checkpoint checkpoint, Progress progress) {
    this.site = site;
    this.checkpoint = checkpoint;
    this.progress = progress;
    this.workplace = new Workplace(site, checkpoint, progress);
    this.completion = site.completion(checkpoint.task);
    this.assignment = Assignment.of(completion);
    this.attempt = new Attempt(site, checkpoint, workplace, completion, progress);
  }

  Task task() {
    return assignment.task();
  }

  Optional<TaskResult> result() {
    return Optional.ofNullable(result);
  }

  /** Decides where to go on from. Runs before any task of the round, so that all share a base. */
  void prepare() {
    cutOff = checkpoint.step == Step.WORK;
    if (task().isOpen()) {
      // The user may have thrown away, since, what had passed.
      if (checkpoint.inWorktree && checkpoint.step == Step.CLOSE) {
        checkpoint.step = Step.LAND;
      } else if (!checkpoint.inWorktree
          && (checkpoint.step == Step.ACCEPT || checkpoint.step == Step.CLOSE)) {
        checkpoint.step = Step.CHECK;
      }
    }
    if (checkpoint.step != Step.CLOSE) {
      if (checkpoint.step == Step.GIVEN_UP
          || !checkpoint.assignment.equals(assignment.fingerprint())) {
        restart(checkpoint.step == Step.START ? Step.START : Step.WORK);
      }
      checkpoint.assignment = assignment.fingerprint();
      workplace.branch().ifPresentOrElse(this::prepareBranch, this::prepareMainTree);
    }
    checkpoint.left = "";
    site.folder().save(checkpoint);
  }

  private void prepareMainTree() {
    // Outside git a snapshot is a copy of the project, so it is made only if it will be used.
    boolean wanted =
        site.repository().isPresent() || site.options().review() || assignment.command().isEmpty();
    // If no agent has changed anything yet, what the user has changed since must not count as work.
    if (wanted && (checkpoint.before.isEmpty() || checkpoint.before.equals(checkpoint.left))) {
      checkpoint.before = workplace.snapshots().take();
    }
  }

  private void prepareBranch(TaskBranch branch) {
    if (!branch.exists()) {
      restart(Step.START);
      checkpoint.feedback = "";
      site.folder().save(checkpoint);
      branch.create();
    } else if (!branch.isCheckedOut() && checkpoint.step.compareTo(Step.MERGE) < 0) {
      checkpoint.step = Step.START;
    }
  }

  private void restart(Step step) {
    checkpoint.step = step;
    checkpoint.attempt = 1;
    checkpoint.failures.clear();
  }

  /** Makes attempts until one passes or it is time to give up. May run beside other tasks. */
  void work() {
    if (checkpoint.step == Step.START) {
      workplace.branch().ifPresent(this::open);
      checkpoint.step = Step.WORK;
    }
    if (needsAttempt()) {
      workplace.startGuarding();
    }
    while (needsAttempt()) {
      if (checkpoint.step == Step.WORK) {
        Optional<Failure> failure = attempt.work(assignment, cutOff);
        cutOff = false;
        failure.ifPresentOrElse(this::fail, () -> advance(Step.CHECK));
      } else {
        attempt.judge(assignment).ifPresentOrElse(this::fail, this::pass);
      }
    }
  }

  private boolean needsAttempt() {
    return checkpoint.step == Step.WORK || checkpoint.step == Step.CHECK;
  }

  /** The branch of an earlier build is to see what the user has mended since, if it can. */
  private void open(TaskBranch branch) {
    branch.checkOut();
    if (checkpoint.attempt == 1 && !checkpoint.feedback.isEmpty()) {
      branch.catchUp();
    }
  }

  private void pass() {
    workplace.stopGuarding();
    advance(Step.ACCEPT);
  }

  /**
   * Brings passed work into the main tree and ticks the box; one task at a time. Leaves no result
   * if the work fails once merged, and so needs {@link #work} again.
   */
  void finish() {
    if (checkpoint.inWorktree) {
      land(workplace.branch().orElseThrow());
    } else if (checkpoint.step == Step.ACCEPT) {
      record();
    }
    if (checkpoint.step == Step.CLOSE) {
      close();
    }
  }

  private void land(TaskBranch branch) {
    if (checkpoint.step == Step.ACCEPT) {
      branch.keepWork(assignment.commitMessage());
      advance(Step.MERGE);
    }
    if (checkpoint.step == Step.MERGE) {
      merge(branch);
    }
    if (checkpoint.step == Step.LAND) {
      branch.land(checkpoint.base);
      record();
    }
  }

  private void merge(TaskBranch branch) {
    site.cleanTree().require();
    if (!branch.isCheckedOut()) {
      branch.checkOut();
    }
    progress.step(checkpoint.task + ": merging");
    List<String> conflicts = branch.catchUp();
    if (!conflicts.isEmpty()) {
      branch.removeWorktree();
      end(Kind.CONFLICT, Setbacks.conflict(checkpoint, branch, conflicts));
      return;
    }
    checkpoint.base = branch.base();
    workplace.startGuarding();
    Optional<Failure> failure = attempt.check("merged-check.txt");
    workplace.stopGuarding();
    if (failure.isPresent()) {
      fail(
          new Failure(
              "once merged with the other tasks' work, " + failure.get().summary(),
              failure.get().output()));
    } else {
      site.cleanTree().require();
      advance(Step.LAND);
    }
  }

  private void record() {
    completion.record(Optional.of(site.owner()), progress::warn);
    advance(Step.CLOSE);
  }

  private void close() {
    Optional<String> commit = Optional.empty();
    if (site.options().commits() || checkpoint.inWorktree) {
      site.git().commitAll(assignment.commitMessage());
      commit = Optional.of(site.git().head());
    }
    workplace.branch().ifPresent(it -> it.delete(true));
    site.folder().forget(checkpoint);
    Kind kind = assignment.command().isEmpty() ? Kind.UNVERIFIED : Kind.PASSED;
    progress.step(checkpoint.task + ": " + (kind == Kind.PASSED ? "passed" : "done, unverified"));
    result =
        new TaskResult(
            checkpoint.task,
            kind,
            checkpoint.attempt,
            Optional.empty(),
            commit,
            Optional.empty(),
            List.copyOf(checkpoint.tampered));
  }

  private void fail(Failure failure) {
    progress.step(checkpoint.task + ": " + failure.summary());
    String signature = failure.signature(workplace.root(), site.environment());
    boolean repeated = checkpoint.failures.contains(signature);
    if (!repeated && checkpoint.attempt <= site.options().retries()) {
      checkpoint.failures.add(signature);
      checkpoint.feedback = failure.describe();
      checkpoint.attempt++;
      advance(Step.WORK);
      return;
    }
    workplace.stopGuarding();
    workplace.branch().ifPresent(it -> it.keepWork(assignment.commitMessage()));
    checkpoint.feedback = failure.describe();
    advance(Step.GIVEN_UP);
    workplace.branch().ifPresent(TaskBranch::removeWorktree);
    end(
        Kind.FAILED,
        Setbacks.givenUp(checkpoint, failure, repeated, workplace.branch(), site.folder()));
  }

  /** Leaves the task so that the user can edit anything, and a later build can tell what. */
  void suspend() {
    if (result().filter(TaskResult::isDone).isPresent()) {
      return;
    }
    workplace.stopGuarding();
    if (result != null) {
      // Reported with the result; a later build has only its own to report.
      checkpoint.tampered.clear();
    }
    site.folder().save(checkpoint);
    if (checkpoint.occupiesMainTree() && (checkpoint.inWorktree || !checkpoint.before.isEmpty())) {
      checkpoint.left = site.snapshots(checkpoint.task).take();
      site.folder().save(checkpoint);
    }
  }

  private void advance(Step step) {
    checkpoint.step = step;
    site.folder().save(checkpoint);
  }

  private void end(Kind kind, UserError problem) {
    result =
        new TaskResult(
            checkpoint.task,
            kind,
            checkpoint.attempt,
            Optional.of(problem),
            Optional.empty(),
            workplace.branch().map(TaskBranch::name),
            List.copyOf(checkpoint.tampered));
  }
}
