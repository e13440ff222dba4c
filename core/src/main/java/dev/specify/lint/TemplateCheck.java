package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Line;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what is left of a template. It goes by known placeholders: most brackets are tags. */
final class TemplateCheck {
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "\\[(?:FEATURE(?: NAME)?|BRANCH NAME|DATE|TITLE|###-feature-name|Brief Title|specific capability|initial state|expected outcome|boundary condition|Entity \\d|(?:WHO|WHAT|WHY|HOW|WHERE|THE USER'S|OBSERVABLE|STARTING|VISIBLE|UNUSUAL|OUTCOME,|LANGUAGE AND|FRAMEWORKS AND) [A-Z][^\\]a-z]{0,100}|(?:Describe this user journey|Measurable metric|Explain the value)[^\\]]{0,120})](?![(\\[])");

  private TemplateCheck() {}

  static void check(Document document, Findings findings) {
    if (document.isUnfilled()) {
      findings.add(
          Rule.UNFILLED_TEMPLATE,
          document.path(),
          1,
          "it is empty, or still the template",
          "fill it in, or delete it");
      return;
    }
    for (Line line : document.lines()) {
      Matcher placeholder = line.text().indexOf('[') < 0 ? null : PLACEHOLDER.matcher(line.prose());
      if (placeholder != null && placeholder.find()) {
        findings.add(
            Rule.UNFILLED_TEMPLATE,
            document.path(),
            line.number(),
            "the placeholder " + placeholder.group() + " remains",
            "fill it in, or delete it");
      }
    }
  }
}
