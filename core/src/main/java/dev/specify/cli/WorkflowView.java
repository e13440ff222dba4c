package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.Yaml;
import dev.specify.ops.WorkflowPackage;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.OverlayStack;
import java.util.List;
import java.util.stream.Stream;

/** How workflows and step types are shown, as text and as JSON. */
final class WorkflowView {
  private WorkflowView() {}

  static Node toJson(InstalledItem item) {
    return Node.mapping()
        .with("id", item.id())
        .with("name", item.name())
        .with("version", item.version())
        .with("description", item.description())
        .with("installed", true)
        .with("enabled", item.enabled())
        .with("source", item.source().isEmpty() ? null : item.source())
        .with("catalog", item.catalogName().isEmpty() ? null : item.catalogName())
        .with("path", item.folder())
        .with("edited_files", Node.texts(item.editedFiles()));
  }

  /** Of what {@link #toJson} gave. */
  static String status(Node item) {
    return (item.get("enabled").boolOr(true) ? "enabled" : "disabled")
        + (item.get("edited_files").items().isEmpty() ? "" : ", edited");
  }

  static Node steps(OverlayStack stack) {
    return Node.list(
        stack.steps().stream()
            .map(
                step ->
                    Node.mapping()
                        .with("id", step.id())
                        .with("type", step.type())
                        .with("depth", step.depth())
                        .with("layer", step.layer()))
            .toList());
  }

  /** What {@link #steps} gave. */
  static void printSteps(Node steps, Console console) {
    console.table(
        "  ",
        steps.items().stream()
            .map(
                step ->
                    List.of(
                        "  ".repeat(step.get("depth").integerOr(0)) + step.get("id").textOr(""),
                        step.get("type").textOr(""),
                        step.get("layer").textOr("")))
            .toList());
  }

  /** Says what a download would run on this machine, before it is installed. */
  static void disclose(WorkflowPackage candidate, Console console) {
    console.aside(
        "The "
            + candidate.label()
            + " "
            + candidate.version()
            + ", from "
            + candidate.source().describe());
    Node manifest =
        Yaml.parse(candidate.files().find(candidate.kind().manifestName()).orElseThrow());
    String when =
        candidate.kind() == InstalledKind.WORKFLOW ? "has the shell step: " : "has the program: ";
    commands(manifest)
        .forEach(command -> console.aside("  " + when + command.strip().replace("\n", "\n    ")));
  }

  /** Every `run` at any depth, so that none can hide in a branch or a template. */
  private static Stream<String> commands(Node node) {
    return Stream.concat(
        node.get("run").text().stream(),
        Stream.concat(node.items().stream(), node.entries().values().stream())
            .flatMap(WorkflowView::commands));
  }
}
