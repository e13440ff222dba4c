package dev.specify.build;

import dev.specify.build.Checkpoint.Step;
import dev.specify.io.ChildProcess;
import dev.specify.io.Environment;
import dev.specify.io.Interruption;
import dev.specify.io.RunLock;
import dev.specify.io.UserError;
import dev.specify.launch.Workers;
import dev.specify.specs.Feature;
import dev.specify.specs.Task;
import dev.specify.tasks.Backlog;
import dev.specify.tasks.TaskLookup;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;

/** The loop: takes the next round of tasks, until none is left or one is given up. */
public final class Build {
  /** A build gives its claims back, and the next one takes over those of one that was killed. */
  private static final Duration CLAIM = Duration.ofDays(1);

  private final BuildSite site;
  private final Progress progress;
  private final Set<Integer> tried = new HashSet<>();
  private final List<TaskResult> results = new ArrayList<>();

  public Build(
      Environment environment,
      Path root,
      Feature.Place place,
      BuildOptions options,
      Progress progress) {
    this.site = BuildSite.of(environment, root, place, options);
    this.progress = progress;
  }

  public BuildReport run() {
    RunLock lock = site.folder().lock();
    try (lock) {
      return Interruption.during(this::runLocked);
    }
  }

  private BuildReport runLocked() {
    site.folder().checkpoints().forEach(this::recover);
    site.claiming().releaseOwn();
    Agenda.requireTasks(site.backlog());
    List<UserError> stops = new ArrayList<>();
    try {
      loop();
    } catch (UserError failure) {
      if (tried.isEmpty()) {
        throw failure;
      }
      stops.add(failure);
    } catch (ChildProcess.Interrupted stopped) {
      stops.add(interrupted());
    } finally {
      // An interrupted thread can take no lock.
      Thread.interrupted();
      site.claiming().releaseOwn();
    }
    return report(stops);
  }

  static UserError interrupted() {
    return new UserError("the build was interrupted", "run `specify build` again to go on");
  }

  /** Comes before tasks.md is read: it may be as the agent of a killed build left it. */
  private void recover(Checkpoint checkpoint) {
    Workplace workplace = new Workplace(site, checkpoint, progress);
    if (checkpoint.guarded.isPresent()) {
      workplace.stopGuarding();
      site.folder().save(checkpoint);
    }
    forgetLostSnapshots(checkpoint);
    Backlog backlog = site.backlog();
    Optional<Task> task = TaskLookup.find(backlog.feature(), checkpoint.task);
    if (task.filter(backlog::needsWork).isPresent() || isTickedByBuild(checkpoint, backlog)) {
      return;
    }
    // The user has finished, dropped or deleted the task.
    for (TaskBranch branch : workplace.branch().stream().toList()) {
      if (branch.isCheckedOut() && checkpoint.step != Step.START && checkpoint.step != Step.MERGE) {
        branch.keepWork("Unfinished work on " + checkpoint.task);
      }
      branch.delete(false);
      if (branch.exists()) {
        progress.warn(
            checkpoint.task + " needs no more work; what was begun stays on " + branch.name());
      }
    }
    site.folder().forget(checkpoint);
  }

  private void forgetLostSnapshots(Checkpoint checkpoint) {
    UnaryOperator<String> ifKept =
        name -> name.isEmpty() || site.snapshots(checkpoint.task).has(name) ? name : "";
    checkpoint.before = ifKept.apply(checkpoint.before);
    checkpoint.left = ifKept.apply(checkpoint.left);
    site.folder().save(checkpoint);
  }

  private static boolean isTickedByBuild(Checkpoint checkpoint, Backlog backlog) {
    return checkpoint.occupiesMainTree()
        && Set.of(Step.ACCEPT, Step.LAND, Step.CLOSE).contains(checkpoint.step)
        && TaskLookup.find(backlog.feature(), checkpoint.task).filter(Task::isDone).isPresent();
  }

  private void loop() {
    while (tried.size() < site.options().maxTasks()
        && results.stream().noneMatch(it -> it.kind() == TaskResult.Kind.FAILED)) {
      Backlog backlog = site.backlog();
      List<Checkpoint> round = nextRound(backlog);
      if (round.isEmpty()) {
        return;
      }
      if (tried.isEmpty()) {
        site.agent();
      }
      inspectMainTree(round.get(0));
      runRound(round, backlog);
    }
  }

  private List<Checkpoint> nextRound(Backlog backlog) {
    List<Checkpoint> saved = site.folder().checkpoints();
    Optional<Checkpoint> ticked =
        saved.stream().filter(it -> isTickedByBuild(it, backlog)).findFirst();
    if (ticked.isPresent()) {
      return List.of(ticked.get());
    }
    return Agenda.rounds(backlog, site.owner(), tried, saved).stream()
        .limit(1)
        .flatMap(List::stream)
        .map(Task::id)
        .distinct()
        .limit(site.options().usesWorktrees() ? site.options().maxTasks() - tried.size() : 1)
        .map(id -> checkpointOf(id, saved))
        .toList();
  }

  /** A task that was begun stays where it was begun, whatever `--jobs` says now. */
  private Checkpoint checkpointOf(String task, List<Checkpoint> saved) {
    return saved.stream()
        .filter(it -> it.task.equals(task) && (it.inWorktree || it.occupiesMainTree()))
        .findFirst()
        .orElseGet(() -> new Checkpoint(task, site.options().usesWorktrees()));
  }

  private void inspectMainTree(Checkpoint first) {
    if (site.repository().isPresent()) {
      site.cleanTree().noteForeignChanges(first);
    }
    if (site.options().commits() || first.inWorktree) {
      site.requireAbleToCommit();
      if (first.occupiesMainTree()) {
        site.cleanTree().requireButFor(first);
      } else {
        site.cleanTree().require();
      }
    }
  }

  /** Tasks are merged in the list's order, so that the history does not depend on who was quick. */
  private void runRound(List<Checkpoint> round, Backlog backlog) {
    List<TaskRun> runs = new ArrayList<>();
    Heartbeat heartbeat = new Heartbeat(site.folder().heartbeat());
    try (heartbeat;
        Workers workers = new Workers(site.options().jobs())) {
      for (Checkpoint checkpoint : round) {
        runs.add(begin(checkpoint, backlog));
      }
      List<Future<?>> working =
          runs.stream().<Future<?>>map(it -> workers.start(it::work)).toList();
      for (int i = 0; i < runs.size(); i++) {
        TaskRun run = runs.get(i);
        Workers.await(working.get(i));
        run.finish();
        while (run.result().isEmpty()) {
          Workers.await(workers.start(run::work));
          run.finish();
        }
      }
    } finally {
      runs.forEach(it -> it.result().ifPresent(results::add));
      runs.forEach(TaskRun::suspend);
    }
  }

  private TaskRun begin(Checkpoint checkpoint, Backlog backlog) {
    TaskRun run = new TaskRun(site, checkpoint, progress);
    Task task = run.task();
    if (backlog.needsWork(task)) {
      site.claiming().claim(Optional.of(task.id()), CLAIM);
    }
    run.prepare();
    tried.add(task.line());
    long total =
        tried.size()
            + Agenda.remaining(backlog).stream().filter(it -> !tried.contains(it.line())).count();
    progress.step(
        "["
            + tried.size()
            + "/"
            + Math.min(total, site.options().maxTasks())
            + "] "
            + task.id()
            + " "
            + task.text());
    return run;
  }

  private BuildReport report(List<UserError> stops) {
    Backlog backlog = site.backlog();
    List<Task> remaining = Agenda.remaining(backlog);
    List<UserError> problems =
        new ArrayList<>(results.stream().flatMap(it -> it.problem().stream()).toList());
    problems.addAll(stops);
    if (problems.isEmpty() && !remaining.isEmpty() && tried.size() < site.options().maxTasks()) {
      problems.add(
          new UserError(
              "cannot go on with " + Backlog.name(remaining),
              whyStuck(backlog),
              "see `specify task next`, then run `specify build` again"));
    }
    return new BuildReport(site.folder().run(), results, remaining, problems);
  }

  private static String whyStuck(Backlog backlog) {
    List<String> held =
        backlog.claimed().stream()
            .map(it -> it.id() + " is " + backlog.claimOn(it).orElseThrow().describe())
            .toList();
    if (!held.isEmpty()) {
      return String.join("\n", held);
    }
    return backlog.stale().isEmpty()
        ? backlog.whyNothingIsReady().orElse("tasks.md changed while the build ran")
        : "the spec changed while the build ran";
  }
}
