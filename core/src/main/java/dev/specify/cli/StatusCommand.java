package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.specs.Feature;
import dev.specify.specs.Library;
import dev.specify.specs.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** `specify status`. */
final class StatusCommand extends SpecAction {
  private final Supplier<Optional<String>> feature = featureArgument("all");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Library library = library(context);
    List<Status> all =
        Library.map(namedOrAll(library, feature.get()), it -> Status.of(it, library));
    UnaryOperator<String> spell = spelling(context);
    Console console = context.console();
    if (json.get()) {
      console.json(
          Node.mapping()
              .with("features", Node.list(all.stream().map(it -> toJson(it, spell)).toList())));
    } else if (all.isEmpty()) {
      console.line(
          "There are no features yet. Start one with "
              + spell.apply("specify")
              + " in your agent.");
    } else {
      print(all, spell, console);
    }
    return Main.DONE;
  }

  private static void print(List<Status> all, UnaryOperator<String> spell, Console console) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("FEATURE", "STAGE", "TASKS", "CHECKLIST", "NEXT"));
    for (Status status : all) {
      rows.add(
          List.of(
              status.place().id(),
              status.stage().word(),
              fraction(status.tasks()),
              fraction(status.checklist()),
              status.next().isEmpty() ? "" : spell.apply(status.next())));
    }
    List<String> lines = Console.align(rows);
    console.heading(lines.get(0));
    for (int i = 0; i < all.size(); i++) {
      Status status = all.get(i);
      console.line(lines.get(i + 1));
      status.blockers().forEach(blocker -> console.line("  blocked: " + blocker));
      status
          .stale()
          .forEach(
              (task, ids) ->
                  console.line(
                      "  stale: " + task + ", since " + String.join(", ", ids) + " changed"));
      status
          .verdicts()
          .forEach(verdict -> console.line("  " + verdict.kind() + ": " + verdict.verdict()));
      if (all.size() == 1) {
        status
            .questions()
            .forEach(
                question ->
                    console.line("  question, line " + question.line() + ": " + question.text()));
        console.line(
            "  "
                + status.title()
                + ": "
                + Text.count(status.requirements().size(), "requirement")
                + "; "
                + status.verified()
                + " of "
                + Text.count(status.tasks().done(), "finished task")
                + " verified");
      }
    }
  }

  private static String fraction(Feature.Count count) {
    return count.total() == 0 ? "-" : count.done() + "/" + count.total();
  }

  private static Node toJson(Status status, UnaryOperator<String> spell) {
    Map<String, Node> verdicts = new LinkedHashMap<>();
    status
        .verdicts()
        .forEach(
            it ->
                verdicts.put(
                    it.kind(),
                    Node.mapping().with("verdict", it.verdict()).with("path", it.path())));
    Node tasks =
        toJson(status.tasks())
            .with("verified", status.verified())
            .with("unverified", status.tasks().done() - status.verified())
            .with("stale", Node.texts(status.stale().keySet()));
    return Node.mapping()
        .with("id", status.place().id())
        .with("path", status.place().path())
        .with("title", status.title())
        .with("stage", status.stage().word())
        .with("tasks", tasks)
        .with("requirements", Node.texts(status.requirements()))
        .with("stories", status.stories())
        .with("checklist", toJson(status.checklist()))
        .with(
            "questions",
            Node.list(
                status.questions().stream()
                    .map(it -> Node.mapping().with("line", it.line()).with("text", it.text()))
                    .toList()))
        .with("verdicts", Node.mapping(verdicts))
        .with("blockers", Node.texts(status.blockers()))
        .with("next", status.next().isEmpty() ? null : spell.apply(status.next()));
  }

  private static Node toJson(Feature.Count count) {
    return Node.mapping().with("total", count.total()).with("done", count.done());
  }
}
