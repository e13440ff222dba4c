package dev.specify.build;

import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.launch.AgentOptions;
import dev.specify.launch.Launch;
import dev.specify.launch.Launcher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The copy of the project in which one task is done: the main tree, or a worktree. */
final class Workplace {
  private final BuildSite site;
  private final Checkpoint checkpoint;
  private final Progress progress;
  private final Optional<TaskBranch> branch;
  private final Path root;
  private final Guard guard;

  Workplace(BuildSite site, Checkpoint checkpoint, Progress progress) {
    this.site = site;
    this.checkpoint = checkpoint;
    this.progress = progress;
    this.branch =
        checkpoint.inWorktree
            ? Optional.of(new TaskBranch(site.git(), site.folder().name(), checkpoint.task))
            : Optional.empty();
    this.root =
        branch
            .map(it -> it.worktree().top().resolve(site.git().top().relativize(site.root())))
            .orElse(site.root());
    this.guard = new Guard(root, site.place(), site.environment().disk());
  }

  Path root() {
    return root;
  }

  Optional<TaskBranch> branch() {
    return branch;
  }

  /** The project's scripts must find this copy and this feature, whichever is active elsewhere. */
  Environment environment() {
    Environment environment =
        site.environment()
            .with("SPECIFY_FEATURE_DIRECTORY", root.resolve(site.place().path()).toString());
    return environment.variable("SPECIFY_INIT_DIR").isPresent()
        ? environment.with("SPECIFY_INIT_DIR", root.toString())
        : environment;
  }

  /** The agent is the main tree's: a worktree lacks the settings that git ignores. */
  Launch launch(String prompt) {
    AgentOptions agent = new AgentOptions(site.agent(), site.options().agent().model());
    return new Launcher(environment(), root, site.options().yolo()).prompt(agent, prompt);
  }

  Snapshots snapshots() {
    return branch
        .map(it -> new Snapshots(it.worktree(), site.folder().scratchIndex(checkpoint.task)))
        .orElseGet(() -> site.snapshots(checkpoint.task));
  }

  /** All that the task's agents have changed. */
  String diff() {
    return snapshots().diffSince(branch.map(TaskBranch::base).orElse(checkpoint.before));
  }

  void startGuarding() {
    checkpoint.guarded = Optional.of(guard.read());
    site.folder().save(checkpoint);
  }

  /** From here on, changes to the guarded files are the user's. The caller saves. */
  void stopGuarding() {
    undoTampering();
    checkpoint.guarded = Optional.empty();
  }

  void undoTampering() {
    if (checkpoint.guarded.isEmpty() || branch.filter(it -> !it.isCheckedOut()).isPresent()) {
      return;
    }
    Map<String, Blob> original = checkpoint.guarded.get();
    List<String> changed = guard.changedFrom(original);
    if (changed.isEmpty()) {
      return;
    }
    checkpoint.tampered.addAll(changed);
    site.folder().save(checkpoint);
    Path records = site.folder().records(checkpoint);
    Path keep = records.resolve("tampered");
    for (int n = 2; Files.exists(keep); n++) {
      keep = records.resolve("tampered-" + n);
    }
    for (String path : changed) {
      guard.restore(path, original, keep);
    }
    progress.warn(
        checkpoint.task
            + ": undid changes to "
            + String.join(", ", changed)
            + ", which agents must leave alone"
            + (Files.exists(keep) ? "; that version is in " + site.folder().shown(keep) : ""));
  }
}
