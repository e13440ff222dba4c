package dev.specify.cli;

import dev.specify.expression.Values;
import dev.specify.io.Node;
import dev.specify.run.RunPreview;
import dev.specify.run.RunPreview.Call;
import dev.specify.run.RunPreview.Planned;

/** What `workflow run --dry-run` shows, in words and in JSON. */
record RunPreviewView(RunPreview preview) {
  Node toJson() {
    return Node.mapping()
        .with("dry_run", true)
        .with("workflow_id", preview.workflow().id())
        .with("inputs", preview.inputs())
        .with("steps", Node.list(preview.steps().stream().map(RunPreviewView::toJson).toList()));
  }

  private static Node toJson(Planned planned) {
    return Node.mapping()
        .with("id", planned.step().id())
        .with("type", planned.step().type())
        .with("depth", planned.depth())
        .with("branch", planned.branch().isEmpty() ? null : planned.branch())
        .with("does", planned.does())
        .with("integration", planned.call().map(Call::agent).orElse(null))
        .with("model", planned.call().map(Call::model).orElse(null))
        .with("problem", planned.call().map(Call::problem).orElse(null));
  }

  void print(Console console) {
    console.line("would run " + preview.workflow().id() + " " + preview.workflow().version());
    preview
        .inputs()
        .entries()
        .forEach((name, value) -> console.line("input " + name + ": " + Values.describe(value)));
    for (Planned planned : preview.steps()) {
      String indent = "  ".repeat(planned.depth());
      console.line(indent + title(planned));
      planned.does().lines().forEach(line -> console.line(indent + "  | " + line));
    }
    preview.steps().stream()
        .flatMap(it -> it.call().map(Call::problem).stream())
        .distinct()
        .forEach(console::warn);
  }

  private static String title(Planned planned) {
    return (planned.branch().isEmpty() ? "" : planned.branch() + ": ")
        + planned.step().id()
        + " ("
        + planned.step().type()
        + planned.call().map(Call::agent).map(agent -> ", by " + agent).orElse("")
        + planned.call().map(Call::model).map(model -> ", model " + model).orElse("")
        + ")";
  }
}
