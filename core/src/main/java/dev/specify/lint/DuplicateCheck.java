package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Line;
import dev.specify.specs.Requirement;
import dev.specify.specs.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells an id that is defined twice from one that a summary or a remark only repeats. */
final class DuplicateCheck {
  private static final Pattern PHASE =
      Pattern.compile("(?i)^\\W{0,8}(?:phase|stage|step|user story|フェーズ|阶段|階段) ?\\d");
  private static final Pattern RECAP =
      Pattern.compile(
          "(?i)summary|overview|recap|progress|status|checklist|traceab|coverage|mapping|clarification|change ?log|history|amend|revision|notes|example|dependenc|execution order|remaining|概要|まとめ|進捗|总结|總結|摘要|进度|進度");

  /** What makes it a range, a list, a part or a revision: `T1–T4`, `T1-b`, `FR-1 (amended)`. */
  private static final Pattern QUALIFIED =
      Pattern.compile(
          "[-_./+][A-Za-z0-9]|[*`]{0,2} ?(?:[-–—~〜,/&+]|\\.\\.|and|to|through) ?[*`]{0,2}T\\d|[*:]{0,3} ?\\((?i:cont|part|amend|revis|updat|clarif|retry|re-|old|orig|supersed)");

  private record Definition(String id, Line line, Outline.Section section) {}

  private final Document document;
  private final Findings findings;

  private DuplicateCheck(Document document, Findings findings) {
    this.document = document;
    this.findings = findings;
  }

  static void tasks(Feature feature, Document document, Findings findings) {
    List<Task> tasks =
        feature.tasks().stream()
            .filter(it -> it.id().startsWith("T") && it.state() != Task.State.DROPPED)
            .toList();
    new DuplicateCheck(document, findings).check(tasks, Task::id, Task::line);
  }

  static void requirements(Feature feature, Document document, Findings findings) {
    List<Requirement> firm =
        feature.spec().definitions().stream().filter(it -> it.firm() && !it.withdrawn()).toList();
    new DuplicateCheck(document, findings).check(firm, Requirement::id, Requirement::line);
  }

  private <T> void check(List<T> items, Function<T, String> id, Function<T, Integer> line) {
    if (items.stream().map(id).distinct().count() == items.size()) {
      return;
    }
    Outline outline = new Outline(document);
    List<Definition> all =
        items.stream()
            .map(
                it ->
                    new Definition(
                        id.apply(it),
                        document.lines().get(line.apply(it) - 1),
                        outline.around(line.apply(it))))
            .filter(DuplicateCheck::defines)
            .toList();
    Map<String, Long> uses =
        all.stream().collect(Collectors.groupingBy(Definition::id, Collectors.counting()));
    Map<Integer, Integer> repeatsOverNew = new HashMap<>();
    all.forEach(
        it ->
            repeatsOverNew.merge(
                it.section().line(), uses.getOrDefault(it.id(), 0L) > 1 ? 1 : -1, Integer::sum));
    Map<String, Definition> latest = new HashMap<>();
    for (Definition again : all) {
      Definition first = latest.put(again.id(), again);
      if (first != null) {
        judge(
            first,
            again,
            Stream.of(first, again)
                .anyMatch(it -> repeatsOverNew.getOrDefault(it.section().line(), 0) > 0));
      }
    }
  }

  /**
   * @param mostlyRepeats whether one of their sections does, as a summary in any language would
   */
  private void judge(Definition first, Definition again, boolean mostlyRepeats) {
    boolean together = first.section().line() == again.section().line();
    boolean perStory = again.id().startsWith("AC") || again.id().startsWith("EC");
    if (first.line().level() != again.line().level()
        || first.line().indent() != again.line().indent()
        || (perStory && !together)) {
      return;
    }
    boolean inPhases = isPhase(first.section().titles()) && isPhase(again.section().titles());
    boolean certain =
        together || (!words(first).equals(words(again)) && (inPhases || !mostlyRepeats));
    findings.add(
        certain ? Rule.DUPLICATE_ID : Rule.DOUBTFUL_ID,
        document.path(),
        again.line().number(),
        again.id() + " is already defined on line " + first.line().number(),
        certain
            ? "give one of them an unused id"
            : "give it an unused id, or make it a plain mention without box or bold");
  }

  private static boolean defines(Definition it) {
    String text = it.line().text();
    int at = text.indexOf(it.id());
    return at >= 0
        && !text.substring(0, at).contains("~~")
        && !words(it).startsWith("~~")
        && !QUALIFIED.matcher(text).region(at + it.id().length(), text.length()).lookingAt()
        && it.section().titles().stream()
            .noneMatch(title -> RECAP.matcher(title).find() && !PHASE.matcher(title).find());
  }

  private static boolean isPhase(List<String> titles) {
    return !titles.isEmpty() && PHASE.matcher(titles.get(0)).find();
  }

  private static String words(Definition it) {
    String text = it.line().text();
    return text.substring(text.indexOf(it.id()) + it.id().length()).strip();
  }
}
