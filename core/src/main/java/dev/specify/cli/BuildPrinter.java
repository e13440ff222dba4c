package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.build.BuildOptions;
import dev.specify.build.BuildPreview;
import dev.specify.build.BuildReport;
import dev.specify.build.Progress;
import dev.specify.build.TaskResult;
import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.specs.Feature;
import dev.specify.tasks.Backlog;
import java.util.List;

/** How `specify build` shows its progress, its result and its dry run. */
final class BuildPrinter implements Progress {
  private final Console console;
  private final Feature.Place place;
  private final boolean json;

  BuildPrinter(Console console, Feature.Place place, boolean json) {
    this.console = console;
    this.place = place;
    this.json = json;
  }

  @Override
  public synchronized void step(String text) {
    console.aside(text);
  }

  @Override
  public synchronized void warn(String text) {
    console.warn(text);
  }

  void report(BuildReport report) {
    if (json) {
      console.json(
          TaskView.about(place)
              .with("ok", report.problems().isEmpty())
              .with("run", report.run().orElse(null))
              .with("tasks", Node.list(report.tasks().stream().map(BuildPrinter::toJson).toList()))
              .with("remaining", TaskView.ids(report.remaining()))
              .with(
                  "reason",
                  report.problems().stream().findFirst().map(UserError::summary).orElse(null)));
    } else {
      console.table("", report.tasks().stream().map(BuildPrinter::row).toList());
      console.line(summary(report));
      report.run().ifPresent(it -> console.line("Prompts, answers and checks are in " + it + "."));
    }
    report.problems().forEach(console::error);
  }

  void preview(BuildPreview preview, BuildOptions options) {
    if (json) {
      console.json(
          TaskView.about(place)
              .with("dry_run", true)
              .with("commit", options.commits())
              .with("unfinished", Node.texts(preview.unfinished()))
              .with(
                  "tasks", Node.list(preview.tasks().stream().map(BuildPrinter::toJson).toList())));
      return;
    }
    if (!preview.unfinished().isEmpty()) {
      console.line("would go on with " + String.join(", ", preview.unfinished()));
    }
    if (preview.tasks().isEmpty()) {
      console.line("would start no task of " + place.id() + "; `specify task next` says why");
    }
    console.table(
        "",
        preview.tasks().stream()
            .map(it -> List.of(it.round() + ".", it.task().id(), Console.shorten(it.task().text())))
            .toList());
    for (BuildPreview.Planned planned : preview.tasks()) {
      console.heading("\n" + planned.task().id());
      console.line(
          "would run: "
              + planned.agent().stream()
                  .map(it -> it.equals(planned.prompt()) ? "PROMPT" : ShellWords.quote(it))
                  .collect(joining(" ")));
      console.line("with the prompt:\n" + planned.prompt().indent(4).stripTrailing());
      console.line(
          planned.verify().isEmpty()
              ? "would leave it unverified: it has no command to run"
              : "would check: " + planned.verify());
      planned
          .reviewPrompt()
          .ifPresent(
              it -> console.line("would ask for a review:\n" + it.indent(4).stripTrailing()));
      if (options.commits()) {
        console.line("would commit it");
      }
    }
  }

  private String summary(BuildReport report) {
    if (report.tasks().isEmpty() && report.remaining().isEmpty()) {
      return "Nothing to do: every task of " + place.id() + " is finished.";
    }
    long done = report.tasks().stream().filter(TaskResult::isDone).count();
    long unverified =
        report.tasks().stream().filter(it -> it.kind() == TaskResult.Kind.UNVERIFIED).count();
    return Text.count(done, "task")
        + " done"
        + (unverified == 0 ? "" : ", " + unverified + " unverified")
        + "; "
        + (report.remaining().isEmpty() ? "none" : Backlog.name(report.remaining()))
        + " left.";
  }

  private static List<String> row(TaskResult task) {
    return List.of(
        task.id(),
        task.kind().word(),
        Text.count(task.attempts(), "attempt"),
        task.commit().map(it -> it.substring(0, 7)).or(task::branch).orElse(""),
        task.tampered().isEmpty() ? "" : "undid changes to " + String.join(", ", task.tampered()));
  }

  private static Node toJson(TaskResult task) {
    return Node.mapping()
        .with("id", task.id())
        .with("result", task.kind().word())
        .with("attempts", task.attempts())
        .with("reason", task.problem().map(UserError::summary).orElse(null))
        .with("commit", task.commit().orElse(null))
        .with("branch", task.branch().orElse(null))
        .with("tampered", Node.texts(task.tampered()));
  }

  private static Node toJson(BuildPreview.Planned planned) {
    return Node.mapping()
        .with("id", planned.task().id())
        .with("round", planned.round())
        .with("agent", Node.texts(planned.agent()))
        .with("prompt", planned.prompt())
        .with("verify", planned.verify().isEmpty() ? null : planned.verify())
        .with("review_prompt", planned.reviewPrompt().orElse(null));
  }
}
