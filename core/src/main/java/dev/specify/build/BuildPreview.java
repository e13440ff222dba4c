package dev.specify.build;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import dev.specify.specs.Feature;
import dev.specify.specs.Task;
import dev.specify.tasks.Backlog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a build would do if every task passed at once. Making one runs and writes nothing.
 *
 * @param unfinished the tasks that a stopped build began
 */
public record BuildPreview(List<Planned> tasks, List<String> unfinished) {
  /**
   * @param round tasks with the same number would run together
   * @param agent its command line
   * @param verify empty if there is nothing to run
   */
  public record Planned(
      Task task,
      int round,
      List<String> agent,
      String prompt,
      String verify,
      Optional<String> reviewPrompt) {}

  public static BuildPreview of(
      Environment environment, Path root, Feature.Place place, BuildOptions options) {
    BuildSite site = BuildSite.of(environment, root, place, options);
    List<Checkpoint> saved = site.folder().checkpoints();
    saved.forEach(it -> requireUntampered(site, it));
    Backlog backlog = site.backlog();
    Agenda.requireTasks(backlog);
    List<List<Task>> rounds = Agenda.rounds(backlog, site.owner(), Set.of(), saved);
    if (options.commits() && !rounds.isEmpty()) {
      site.requireAbleToCommit();
      if (saved.stream().noneMatch(Checkpoint::occupiesMainTree)) {
        site.cleanTree().require();
      }
    }
    List<Planned> tasks = new ArrayList<>();
    for (int i = 0; i < rounds.size(); i++) {
      for (Task task : rounds.get(i)) {
        if (tasks.size() < options.maxTasks()) {
          tasks.add(plan(site, task, 1 + (options.usesWorktrees() ? i : tasks.size()), saved));
        }
      }
    }
    return new BuildPreview(tasks, saved.stream().map(it -> it.task).toList());
  }

  private static Planned plan(BuildSite site, Task task, int round, List<Checkpoint> saved) {
    Assignment assignment = Assignment.of(site.completion(task.id()));
    Optional<Checkpoint> begun = saved.stream().filter(it -> it.task.equals(task.id())).findFirst();
    String prompt =
        assignment.workPrompt(
            begun.map(it -> it.feedback).orElse(""),
            begun.filter(it -> it.step == Checkpoint.Step.WORK).isPresent());
    return new Planned(
        task,
        round,
        site.launch(prompt).commandLine(),
        prompt,
        assignment.command(),
        Optional.of(assignment.reviewPrompt("(the task's diff)"))
            .filter(it -> site.options().review()));
  }

  /** Otherwise this would show the agent's commands, and the build would run the user's. */
  private static void requireUntampered(BuildSite site, Checkpoint checkpoint) {
    List<String> changed =
        checkpoint
            .guarded
            .filter(it -> !checkpoint.inWorktree)
            .map(new Guard(site.root(), site.place(), site.environment().disk())::changedFrom)
            .orElse(List.of());
    if (!changed.isEmpty()) {
      throw new UserError(
          "cannot tell what would run",
          String.join(", ", changed) + " changed after an agent began " + checkpoint.task,
          "run `specify build --once`, which first undoes that and keeps a copy");
    }
  }
}
