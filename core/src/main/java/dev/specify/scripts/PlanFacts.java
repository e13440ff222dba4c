package dev.specify.scripts;

import dev.specify.io.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a plan's Technical Context says. A field that is still open is an empty string.
 *
 * @param technologies the language with its dependencies, then the storage
 */
record PlanFacts(String feature, String language, String projectType, List<String> technologies) {

  static PlanFacts read(Feature feature) {
    String plan = Text.read(feature.file("plan.md"));
    String language = field(plan, "Language/Version");
    String stack =
        Stream.of(language, field(plan, "Primary Dependencies"))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" + "));
    List<String> technologies =
        Stream.of(stack, field(plan, "Storage"))
            .filter(part -> !part.isEmpty())
            .distinct()
            .toList();
    return new PlanFacts(feature.name(), language, field(plan, "Project Type"), technologies);
  }

  /** The line for a technology under Active Technologies. */
  String entry(String technology) {
    return "- " + technology + " (" + feature + ")";
  }

  /** The line under Recent Changes. */
  Optional<String> change() {
    return technologies.stream().findFirst().map(first -> changeStart() + first);
  }

  String changeStart() {
    return "- " + feature + ": Added ";
  }

  private static String field(String plan, String name) {
    Matcher line =
        Pattern.compile("(?md)^[-* ]*\\*\\*" + name + "(?:\\*\\*:|:\\*\\*)(.*)").matcher(plan);
    String value = line.find() ? line.group(1).trim() : "";
    boolean placeholder = value.startsWith("[") && value.endsWith("]");
    return placeholder || value.startsWith("N/A") || value.contains("NEEDS CLARIFICATION")
        ? ""
        : value;
  }
}
