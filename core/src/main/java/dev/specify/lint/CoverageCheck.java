package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Line;
import dev.specify.specs.Requirement;
import dev.specify.specs.Story;
import dev.specify.specs.Task;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares what the tasks say they serve with what the spec has. */
final class CoverageCheck {
  private static final Pattern PART = Pattern.compile("(?<=\\d)(?:[A-Z]|\\.\\d{1,4})$");
  private static final Pattern OTHER_FEATURE =
      Pattern.compile("(?i)(?:spec|feature)s?[ /#-]{1,2}\\d{2}|(?<![\\w-])\\d{3}(?:-[a-z]|'s| FR)");
  private static final Pattern STORIES =
      Pattern.compile(
          "(?:US|[Ss]tor(?:y|ies)|ストーリー|故事)[ -]?(\\d{1,3}[a-z]?(?:(?:, ?| ?[&+/] ?|,? and )\\d{1,3}){0,20})");

  private final Feature feature;
  private final Document spec;
  private final Document tasks;
  private final Findings findings;

  private CoverageCheck(Feature feature, Document spec, Document tasks, Findings findings) {
    this.feature = feature;
    this.spec = spec;
    this.tasks = tasks;
    this.findings = findings;
  }

  static void check(Feature feature, Document tasks, Findings findings) {
    Map<String, List<String>> stale = feature.stale();
    for (Task task : feature.tasks()) {
      if (stale.containsKey(task.id())) {
        findings.add(
            Rule.STALE_TASK,
            tasks.path(),
            task.line(),
            String.join(", ", stale.get(task.id()))
                + " changed after "
                + task.id()
                + " was finished",
            "check the work against the new text, then run `specify task done " + task.id() + "`");
      }
    }
    if (feature.isWritten(Feature.SPEC) && !feature.tasks().isEmpty()) {
      CoverageCheck check =
          new CoverageCheck(feature, feature.document(Feature.SPEC).orElseThrow(), tasks, findings);
      check.unknownCitations();
      check.storiesWithoutTasks();
      if (findings.wants(Rule.UNCITED_REQUIREMENT) || findings.wants(Rule.UNCITED_CONSTRAINT)) {
        check.uncitedRequirements();
      }
    }
  }

  /** The keys, and what they are parts of: `T4` stands for `T4A` and `T4.1`. */
  static Set<String> withGroups(Set<String> keys) {
    Set<String> all = new HashSet<>();
    for (String key : keys) {
      String group = key;
      while (all.add(group)) {
        group = wholeOf(group);
      }
    }
    return all;
  }

  private static String wholeOf(String key) {
    return PART.matcher(key).replaceFirst("");
  }

  private void unknownCitations() {
    Set<String> defined = feature.spec().textByKey().keySet();
    Set<String> known = withGroups(defined);
    // A family that the spec does not use is defined elsewhere, or is a ticket number.
    Set<String> families = defined.stream().map(CoverageCheck::family).collect(Collectors.toSet());
    for (Task task : feature.tasks()) {
      List<String> unknown =
          Stream.concat(
                  task.requirements().stream().filter(it -> !it.implied()).map(Ids.Citation::id),
                  task.stories().stream().filter(it -> task.text().contains("[" + it + "]")))
              .distinct()
              .filter(
                  id ->
                      !known.contains(Ids.key(id))
                          && !defined.contains(wholeOf(Ids.key(id)))
                          && families.contains(family(Ids.key(id))))
              .toList();
      if (!unknown.isEmpty()
          && task.state() != Task.State.DROPPED
          && !OTHER_FEATURE.matcher(task.body()).find()) {
        unknown.forEach(
            id ->
                findings.add(
                    Rule.UNKNOWN_REQUIREMENT,
                    tasks.path(),
                    task.line(),
                    task.id() + " cites " + id + ", which the spec does not define",
                    "correct the id, or link to another feature's as [[feature#" + id + "]]"));
      }
    }
  }

  private void storiesWithoutTasks() {
    Set<String> served = new HashSet<>();
    feature.tasks().forEach(task -> task.stories().forEach(id -> served.add(Ids.key(id))));
    List<Story> left =
        feature.spec().stories().stream().filter(it -> !served.contains(Ids.key(it.id()))).toList();
    // A list that is not arranged by story says nothing about any of them.
    if (served.isEmpty() || left.isEmpty()) {
      return;
    }
    Stream.concat(
            tasks.lines().stream().filter(it -> it.level() > 0 && hasTasks(it)).map(Line::text),
            feature.tasks().stream().map(Task::body))
        .flatMap(text -> STORIES.matcher(text).results())
        .flatMap(found -> Stream.of(found.group(1).split("and|[^\\da-z]")))
        .forEach(number -> served.add(Ids.key("US" + number)));
    Set<String> groups = withGroups(served);
    for (Story story : left) {
      if (!groups.contains(Ids.key(story.id())) && !served.contains(wholeOf(Ids.key(story.id())))) {
        findings.add(
            Rule.STORY_WITHOUT_TASKS,
            spec.path(),
            story.line(),
            "no task serves " + story.id(),
            "add its tasks, or tag those that serve it with [" + story.id() + "]");
      }
    }
  }

  private boolean hasTasks(Line heading) {
    return tasks.section(heading).stream()
        .anyMatch(line -> line.itemStart() >= 0 || (line.level() > heading.level()));
  }

  private void uncitedRequirements() {
    Set<String> cited =
        feature.tasks().stream()
            .filter(it -> it.state() != Task.State.DROPPED)
            .flatMap(it -> it.requirements().stream())
            .map(it -> Ids.key(it.id()))
            .collect(Collectors.toSet());
    for (Requirement requirement : feature.spec().requirements()) {
      if (!requirement.withdrawn() && !cited.contains(Ids.key(requirement.id()))) {
        Rule rule =
            requirement.id().startsWith("NF")
                ? findings.stricter(
                    Rule.UNCITED_CONSTRAINT,
                    Rule.UNCITED_REQUIREMENT,
                    spec.path(),
                    requirement.line())
                : Rule.UNCITED_REQUIREMENT;
        findings.add(
            rule,
            spec.path(),
            requirement.line(),
            "no task cites " + requirement.id(),
            rule == Rule.UNCITED_CONSTRAINT
                ? "add a task that measures it, and name it there"
                : "name it in the task that meets it, or add one");
      }
    }
  }

  private static String family(String key) {
    int end = 0;
    while (end < key.length() && !Character.isDigit(key.charAt(end))) {
      end++;
    }
    return key.substring(0, end);
  }
}
