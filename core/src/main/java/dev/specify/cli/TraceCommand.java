package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.lint.LinkGraph;
import dev.specify.lint.Trace;
import dev.specify.specs.Evidence;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import dev.specify.specs.Link;
import dev.specify.specs.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** `specify trace`. */
final class TraceCommand extends SpecAction {
  private static final List<String> COLUMNS =
      List.of("Id", "State", "Tasks", "Files", "Evidence", "Summary");
  private static final int MOST_IN_A_CELL = 3;

  private final Supplier<Optional<String>> name = featureArgument("the active one");
  private final Supplier<String> format = formatOption("table", "json", "markdown");

  @Override
  int run(Context context) {
    String chosen = format.get();
    Library library = library(context);
    Feature feature = FeatureReader.read(namedOrActive(library, name.get(), context));
    Console console = context.console();
    feature.problems().forEach(it -> console.warn("cannot read " + it.path() + ": " + it.reason()));
    Trace trace = Trace.of(feature);
    LinkGraph links = LinkGraph.of(feature, library);
    switch (chosen) {
      case "json" -> console.json(toJson(feature, trace, links));
      case "markdown" -> printMarkdown(feature, trace, links, console);
      default -> printTable(feature, trace, links, console);
    }
    return Main.DONE;
  }

  private static void printTable(Feature feature, Trace trace, LinkGraph links, Console console) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(COLUMNS.stream().map(it -> it.toUpperCase(Locale.ROOT)).toList());
    for (Trace.Row row : trace.rows()) {
      rows.add(
          List.of(
              row.id(),
              row.state().word(),
              few(ids(row.tasks()), MOST_IN_A_CELL),
              few(row.files(), 1),
              evidence(row, feature),
              Console.shorten(row.summary())));
    }
    if (trace.rows().isEmpty()) {
      console.line(feature.place().id() + " has no stories or requirements.");
    } else {
      console.table("", rows);
    }
    remarks(trace, links).forEach(console::line);
  }

  private static void printMarkdown(
      Feature feature, Trace trace, LinkGraph links, Console console) {
    console.line("# Trace: " + escape(feature.title()) + "\n");
    console.line(markdownRow(COLUMNS) + "\n" + "|---".repeat(COLUMNS.size()) + "|");
    for (Trace.Row row : trace.rows()) {
      console.line(
          markdownRow(
              List.of(
                  row.id(),
                  row.state().word(),
                  String.join(", ", ids(row.tasks())),
                  String.join(", ", row.files()),
                  evidence(row, feature),
                  row.summary())));
    }
    remarks(trace, links).forEach(it -> console.line("\n" + escape(it)));
  }

  private static List<String> remarks(Trace trace, LinkGraph links) {
    List<String> lines = new ArrayList<>();
    if (!trace.untraced().isEmpty()) {
      lines.add("Tasks with no story or requirement: " + String.join(", ", ids(trace.untraced())));
    }
    links
        .outgoing()
        .forEach(
            it ->
                lines.add(
                    "Link out: "
                        + describe(it.link())
                        + (it.other().isEmpty() ? ", unresolved" : "")));
    links.incoming().forEach(it -> lines.add("Link in: " + describe(it.link())));
    return lines;
  }

  private static String describe(Link link) {
    return link.path()
        + ":"
        + link.line()
        + " "
        + (link.type().isEmpty() ? "refers to" : link.type())
        + " "
        + link.address();
  }

  private static String evidence(Trace.Row row, Feature feature) {
    long passed =
        row.tasks().stream()
            .filter(it -> feature.evidenceOf(it).filter(Evidence::isVerified).isPresent())
            .count();
    return row.tasks().isEmpty() ? "-" : passed + "/" + row.tasks().size() + " passed";
  }

  private static String few(List<String> items, int most) {
    String shown = String.join(", ", items.subList(0, Math.min(most, items.size())));
    return items.isEmpty()
        ? "-"
        : shown + (items.size() > most ? " +" + (items.size() - most) : "");
  }

  private static List<String> ids(List<Task> tasks) {
    return tasks.stream().map(Task::id).toList();
  }

  private static String markdownRow(List<String> cells) {
    return cells.stream().map(TraceCommand::escape).collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("|", "\\|")
        .replace("<", "\\<")
        .replace("__", "\\_\\_");
  }

  private static Node toJson(Feature feature, Trace trace, LinkGraph links) {
    Set<String> stale = feature.stale().keySet();
    List<Node> rows =
        trace.rows().stream()
            .map(
                row ->
                    Node.mapping()
                        .with("id", row.id())
                        .with("summary", row.summary())
                        .with("line", row.line())
                        .with("state", row.state().word())
                        .with(
                            "tasks",
                            Node.list(
                                row.tasks().stream()
                                    .map(it -> toJson(it, feature, stale))
                                    .toList()))
                        .with("files", Node.texts(row.files())))
            .toList();
    return Node.mapping()
        .with("id", feature.place().id())
        .with("path", feature.place().path())
        .with("rows", Node.list(rows))
        .with("untraced", Node.texts(ids(trace.untraced())))
        .with(
            "links",
            Node.mapping()
                .with("outgoing", toJson(links.outgoing()))
                .with("incoming", toJson(links.incoming())));
  }

  private static Node toJson(Task task, Feature feature, Set<String> stale) {
    return Node.mapping()
        .with("id", task.id())
        .with("line", task.line())
        .with("state", Trace.State.of(task, feature, stale).word())
        .with("files", Node.texts(task.files()))
        .with(
            "evidence",
            feature
                .evidenceOf(task)
                .map(it -> it.toNode().without("version", "covers"))
                .orElse(Node.NULL));
  }

  private static Node toJson(List<LinkGraph.Edge> edges) {
    return Node.list(
        edges.stream()
            .map(
                it ->
                    Node.mapping()
                        .with("path", it.link().path())
                        .with("line", it.link().line())
                        .with("target", it.link().target())
                        .with("anchor", orNull(it.link().anchor()))
                        .with("type", orNull(it.link().type()))
                        .with("other", orNull(it.other())))
            .toList());
  }

  private static Node orNull(String text) {
    return text.isEmpty() ? Node.NULL : Node.of(text);
  }
}
