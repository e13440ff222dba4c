package dev.specify.lint;

import dev.specify.io.Suggestion;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What can be found, and how much it counts unless somebody says otherwise. */
enum Rule {
  DUPLICATE_ID(Severity.ERROR, "An id is defined twice."),
  UNKNOWN_DEPENDENCY(Severity.ERROR, "A task depends on one that does not exist."),
  DEPENDENCY_CYCLE(Severity.ERROR, "Tasks depend on one another."),
  BROKEN_LINK(Severity.ERROR, "A link leads nowhere."),
  DOUBTFUL_ID(Severity.WARNING, "An id may be defined twice, or only be repeated."),
  DOUBTFUL_DEPENDENCY(
      Severity.WARNING, "Words that read like a dependency name a missing task or close a cycle."),
  DOUBTFUL_LINK(Severity.WARNING, "A link is ambiguous, or what may be a link leads nowhere."),
  UNFILLED_TEMPLATE(Severity.WARNING, "A template's placeholders remain."),
  OPEN_CLARIFICATION(Severity.WARNING, "A question in the spec is unanswered."),
  UNKNOWN_REQUIREMENT(Severity.WARNING, "A task cites a requirement or story that the spec lacks."),
  STORY_WITHOUT_TASKS(Severity.WARNING, "No task serves a story."),
  PARALLEL_CONFLICT(Severity.WARNING, "Parallel tasks name the same file."),
  MISSING_FILE(Severity.WARNING, "A file of a finished task does not exist."),
  STALE_TASK(Severity.WARNING, "What a task serves has changed since it was finished."),
  UNREADABLE_FILE(Severity.WARNING, "A file cannot be read, or not wholly."),
  INVALID_COMMENT(Severity.WARNING, "A lint comment names no known rule or severity."),
  UNCITED_REQUIREMENT(Severity.OFF, "No task cites a requirement."),
  UNCITED_CONSTRAINT(Severity.OFF, "No task cites a non-functional requirement."),
  DUPLICATE_COMPONENT(Severity.OFF, "Two components of a plan have one name."),
  UNKNOWN_COMPONENT(Severity.OFF, "A component depends on one that the plan does not list."),
  COMPONENT_CYCLE(Severity.OFF, "Components depend on one another."),
  EARS_FORM(Severity.OFF, "A requirement is not in EARS form."),
  VAGUE_WORD(Severity.OFF, "A requirement or criterion has a word that cannot be tested.");

  final Severity standard;
  final String description;
  final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  Rule(Severity standard, String description) {
    this.standard = standard;
    this.description = description;
  }

  static Optional<Rule> named(String id) {
    return Stream.of(values()).filter(it -> it.id.equals(id)).findFirst();
  }

  static String suggestionFor(String id) {
    return Suggestion.among(id, Stream.of(values()).map(it -> it.id).toList());
  }
}
