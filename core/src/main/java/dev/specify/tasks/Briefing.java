package dev.specify.tasks;

import static java.util.stream.Collectors.joining;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Ids;
import dev.specify.specs.Line;
import dev.specify.specs.Task;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of a spec and plan that one task needs, so that nobody has to read them whole. */
public record Briefing(List<Part> stories, List<Part> requirements, List<Part> plan) {
  private static final int LONGEST_WHOLE_SECTION = 25;
  private static final Pattern ALWAYS =
      Pattern.compile(
          "(?i)[^\\p{L}]{0,8}(?:summary|technical context|概要|概述|摘要|技[術术].{0,3}(?:コンテキスト|上下文|背景))");

  /**
   * A piece of a document, without its blank lines.
   *
   * @param name its id, or the title of a section
   */
  public record Part(String name, int line, String text) {
    public Part {
      text =
          text.lines()
              .filter(it -> !it.isBlank() && !it.strip().equals("---"))
              .collect(joining("\n"));
    }
  }

  public static Briefing of(Feature feature, Task task) {
    Set<String> stories = task.stories().stream().map(Ids::key).collect(Collectors.toSet());
    Set<String> cited =
        task.requirements().stream().map(it -> Ids.key(it.id())).collect(Collectors.toSet());
    return new Briefing(
        feature.spec().stories().stream()
            .filter(it -> stories.contains(Ids.key(it.id())))
            .map(it -> new Part(it.id(), it.line(), it.text()))
            .toList(),
        feature.spec().definitions().stream()
            .filter(it -> cited.contains(Ids.key(it.id())))
            .map(it -> new Part(it.id(), it.line(), it.text()))
            .toList(),
        feature
            .document(Feature.PLAN)
            .filter(it -> !it.isUnfilled())
            .map(
                it ->
                    feature.documents().containsKey(Feature.PLAN)
                        ? planParts(it, namesOf(task), cited)
                        : standaloneParts(it, feature))
            .orElse(List.of()));
  }

  /** The task and these parts, as Markdown. */
  public String text(Task task) {
    StringJoiner text = new StringJoiner("\n").add(task.body());
    stories.forEach(it -> text.add("\n" + it.text()));
    if (!requirements.isEmpty()) {
      text.add("\n### Requirements");
      requirements.forEach(it -> text.add(it.text()));
    }
    plan.forEach(it -> text.add("\n### Plan, line " + it.line() + ": " + it.name()).add(it.text()));
    return text.toString();
  }

  /** Files go by their last name, which is how a plan's tree of folders has them. */
  private static Pattern namesOf(Task task) {
    return Pattern.compile(
        Stream.concat(Stream.of(task.id()).filter(id -> id.startsWith("T")), task.files().stream())
            .map(name -> "|" + Pattern.quote(name.substring(name.lastIndexOf('/') + 1)))
            .collect(joining("", "(?<![\\w.-])(?:(?!)", ")(?!\\w)")));
  }

  /** A standalone list is short, so all of it is given but for the tasks and requirements. */
  private static List<Part> standaloneParts(Document list, Feature feature) {
    Set<Integer> listed = new HashSet<>();
    feature.tasks().forEach(it -> listed.add(it.line()));
    if (!feature.documents().containsKey(Feature.SPEC)) {
      feature.spec().definitions().forEach(it -> listed.add(it.line()));
    }
    List<Part> parts = new ArrayList<>();
    for (Line heading : list.lines().stream().filter(it -> it.level() == 2).toList()) {
      List<Line> section = list.section(heading);
      String text = Document.join(section.subList(1, section.size()));
      if (!text.isBlank() && section.stream().noneMatch(it -> listed.contains(it.number()))) {
        parts.add(new Part(heading.title(), heading.number(), text));
      }
    }
    return parts;
  }

  private static List<Part> planParts(Document plan, Pattern names, Set<String> cited) {
    List<Part> parts = new ArrayList<>();
    int alwaysUntil = 0;
    for (Line heading : plan.lines().stream().filter(it -> it.level() > 1).toList()) {
      if (heading.number() < alwaysUntil) {
        continue;
      }
      List<Line> section = plan.section(heading);
      List<Line> kept;
      if (ALWAYS.matcher(heading.title()).lookingAt()) {
        kept = section.subList(1, section.size());
        alwaysUntil = heading.number() + section.size();
      } else {
        kept = relevant(section, names, cited);
      }
      if (!kept.isEmpty()) {
        parts.add(new Part(heading.title(), heading.number(), Document.join(kept)));
      }
    }
    return parts;
  }

  /** A section's own lines if it names the task's things; of a long one, only those that do. */
  private static List<Line> relevant(List<Line> section, Pattern names, Set<String> cited) {
    List<Line> own =
        section.stream()
            .skip(1)
            .takeWhile(it -> it.level() == 0)
            .filter(it -> !it.raw().isBlank())
            .toList();
    if (mentions(section.get(0), names, cited)) {
      return own;
    }
    List<Line> naming = own.stream().filter(it -> mentions(it, names, cited)).toList();
    return naming.isEmpty() || own.size() > LONGEST_WHOLE_SECTION ? naming : own;
  }

  private static boolean mentions(Line line, Pattern names, Set<String> cited) {
    String text = line.inCode() ? line.raw() : line.text();
    return names.matcher(text).find()
        || Ids.citedIn(text).stream().anyMatch(it -> cited.contains(Ids.key(it.id())));
  }
}
