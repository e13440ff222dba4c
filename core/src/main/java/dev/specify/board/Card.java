package dev.specify.board;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Text;
import dev.specify.lint.Diagnostic;
import dev.specify.lint.LintFormat;
import dev.specify.lint.Severity;
import dev.specify.lint.Trace;
import dev.specify.specs.Evidence;
import dev.specify.specs.Feature;
import dev.specify.specs.Schedule;
import dev.specify.specs.Status;
import dev.specify.specs.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One feature on the board: a summary that opens to its waves, trace and findings. */
final class Card {
  private static final int LONGEST_TEXT = 160;
  private static final int MOST_FINDINGS = 50;

  private final Feature feature;
  private final Status status;
  private final List<Diagnostic> findings;
  private final Html html = new Html();

  Card(Feature feature, Status status, List<Diagnostic> findings) {
    this.feature = feature;
    this.status = status;
    this.findings = findings;
  }

  /**
   * @param spell gives a core command as the user types it
   */
  Html write(UnaryOperator<String> spell) {
    long errors = LintFormat.count(findings, Severity.ERROR);
    boolean attention = errors > 0 || !status.blockers().isEmpty() || !status.stale().isEmpty();
    html.open("details", "data-id", status.place().id(), "class", attention ? "attention" : "");
    summary(errors);
    html.open("div", "class", "more").open("p").element("code", status.place().path());
    if (!status.next().isEmpty()) {
      html.text(" · next: ").element("code", spell.apply(status.next()));
    }
    status.verdicts().forEach(it -> html.text(" · " + it.kind() + ": " + it.verdict()));
    html.close("p");
    status.blockers().forEach(it -> html.element("p", "Blocked: " + it, "class", "error"));
    waves();
    trace();
    findings();
    return html.close("div").close("details");
  }

  private void summary(long errors) {
    Feature.Count tasks = status.tasks();
    html.open("summary")
        .element("strong", shorten(status.title()))
        .text(" ")
        .element("code", status.place().id(), "class", "quiet")
        .text(" ");
    if (tasks.total() > 0) {
      html.element(
          "progress",
          "",
          "value",
          Integer.toString(tasks.done()),
          "max",
          Integer.toString(tasks.total()));
    }
    html.open("small")
        .text(
            tasks.total() > 0
                ? tasks.done() + " of " + Text.count(tasks.total(), "task")
                : Text.count(status.requirements().size(), "requirement"));
    mark(!status.blockers().isEmpty(), "blocked", "error");
    mark(!status.stale().isEmpty(), status.stale().size() + " stale", "warning");
    mark(errors > 0, Text.count(errors, "error"), "error");
    mark(findings.size() > errors, Text.count(findings.size() - errors, "warning"), "warning");
    html.close("small").close("summary");
  }

  private void mark(boolean applies, String text, String style) {
    if (applies) {
      html.text(" · ").element("span", text, "class", style);
    }
  }

  private void waves() {
    if (feature.tasks().isEmpty()) {
      return;
    }
    Schedule schedule = feature.schedule();
    Set<Integer> ready = schedule.ready().stream().map(Task::line).collect(Collectors.toSet());
    html.element("h3", "Tasks").open("ol", "class", "waves");
    for (List<Task> wave : schedule.waves()) {
      html.open("li");
      for (Task task : wave) {
        String state = ready.contains(task.line()) ? "ready" : stateOf(task);
        html.open("div", "class", "task " + state)
            .element("b", task.id())
            .text(" ")
            .element("small", state)
            .open("br");
        html.text(shorten(task.text().replaceAll("\\[(P|US\\w{1,4})] ", ""))).close("div");
      }
      html.close("li");
    }
    html.close("ol");
  }

  private String stateOf(Task task) {
    if (status.stale().containsKey(task.id())) {
      return "stale";
    }
    return feature.evidenceOf(task).filter(Evidence::isVerified).isPresent()
        ? "verified"
        : task.state().word();
  }

  private void trace() {
    List<Trace.Row> rows = Trace.of(feature).rows();
    if (rows.isEmpty()) {
      return;
    }
    html.element("h3", "Trace").open("table");
    for (Trace.Row row : rows) {
      html.open("tr")
          .open("td")
          .element("b", row.id())
          .close("td")
          .element("td", shorten(row.summary()));
      html.element(
          "td",
          row.tasks().stream().map(task -> task.id() + " " + stateOf(task)).collect(joining(", ")));
      html.open("td").element("code", shorten(String.join(", ", row.files())));
      html.close("td").close("tr");
    }
    html.close("table");
  }

  private void findings() {
    if (findings.isEmpty()) {
      return;
    }
    html.element("h3", "Findings").open("table");
    for (Diagnostic finding :
        findings.stream()
            .sorted(Comparator.comparing(Diagnostic::severity).reversed())
            .limit(MOST_FINDINGS)
            .toList()) {
      String file = finding.path().substring(finding.path().lastIndexOf('/') + 1);
      html.open("tr").element("td", finding.rule(), "class", finding.severity().word());
      html.open("td").element("code", file + ":" + finding.line()).close("td");
      html.element("td", finding.message())
          .element("td", finding.remedy(), "class", "quiet")
          .close("tr");
    }
    html.close("table");
    if (findings.size() > MOST_FINDINGS) {
      html.element("p", "specify lint shows all " + findings.size() + ".", "class", "quiet");
    }
  }

  private static String shorten(String text) {
    return Text.shorten(text.replace("`", "").replace("**", ""), LONGEST_TEXT);
  }
}
