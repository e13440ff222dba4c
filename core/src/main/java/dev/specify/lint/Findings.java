package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Line;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects the findings in some documents, at the severity that holds on each one's line. */
final class Findings {
  private static final Pattern COMMENT = Pattern.compile("<!-- ?lint:([^<>]{0,400})-->");

  private record Spot(String path, int line, Rule rule) {}

  private final LintSettings settings;
  private final Map<Spot, Severity> byComment = new HashMap<>();
  private final Set<Rule> turnedOn = new HashSet<>();

  /** Not a set of the records: linking a record's hashCode takes a tenth of a short run. */
  private final Map<String, Diagnostic> found = new LinkedHashMap<>();

  Findings(LintSettings settings, Collection<Document> documents) {
    this.settings = settings;
    for (Document document : documents) {
      for (Line line : document.lines()) {
        if (!line.inCode() && line.raw().contains("lint:")) {
          readComments(document.path(), line);
        }
      }
    }
  }

  /** Whether it is worth looking. */
  boolean wants(Rule rule) {
    return settings.of(rule) != Severity.OFF || turnedOn.contains(rule);
  }

  /** For a fault that two rules find and that is reported once; the first, if they count alike. */
  Rule stricter(Rule first, Rule second, String path, int line) {
    return severityAt(first, path, line).compareTo(severityAt(second, path, line)) >= 0
        ? first
        : second;
  }

  void add(Rule rule, String path, int line, String message, String remedy) {
    Severity severity = severityAt(rule, path, line);
    if (severity != Severity.OFF) {
      found.putIfAbsent(
          String.join("\n", rule.id, path, Integer.toString(line), message),
          new Diagnostic(rule.id, severity, path, line, message, remedy));
    }
  }

  void add(Feature.Problem problem) {
    add(
        Rule.UNREADABLE_FILE,
        problem.path(),
        1,
        "cannot read it: " + problem.reason(),
        problem.remedy());
  }

  List<Diagnostic> sorted() {
    return found.values().stream()
        .sorted(Comparator.comparing(Diagnostic::path).thenComparingInt(Diagnostic::line))
        .toList();
  }

  private Severity severityAt(Rule rule, String path, int line) {
    return byComment.isEmpty()
        ? settings.of(rule)
        : byComment.getOrDefault(new Spot(path, line, rule), settings.of(rule));
  }

  private void readComments(String path, Line line) {
    int target = line.number() + (line.text().isBlank() ? 1 : 0);
    String unquoted = new Line(line.number(), line.raw(), line.raw(), 0, false).prose();
    for (Matcher comment = COMMENT.matcher(unquoted); comment.find(); ) {
      for (String setting : comment.group(1).split(",")) {
        String[] words = setting.strip().split("[\\s:=]+", -1);
        Optional<Severity> severity = Severity.named(words[words.length - 1]);
        Optional<Rule> rule = Rule.named(words[0]);
        if (words.length == 1 && severity.equals(Optional.of(Severity.OFF))) {
          Stream.of(Rule.values())
              .forEach(it -> byComment.put(new Spot(path, target, it), Severity.OFF));
        } else if (words.length == 2 && severity.isPresent() && rule.isPresent()) {
          byComment.put(new Spot(path, target, rule.get()), severity.get());
          turnedOn.add(rule.get());
        } else {
          add(
              Rule.INVALID_COMMENT,
              path,
              line.number(),
              "`" + setting.strip() + "` is not a rule and a severity",
              "write it like `<!-- lint: missing-file off -->`");
        }
      }
    }
  }
}
