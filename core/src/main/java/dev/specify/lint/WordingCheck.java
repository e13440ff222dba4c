package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Feature;
import dev.specify.specs.Line;
import dev.specify.specs.Requirement;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks how a spec is worded. The rules on style know only English. */
final class WordingCheck {
  private static final Pattern EARS =
      Pattern.compile(
          "(?i)(?:(?:when|while|where) .{1,600}?, |if .{1,600}?,? then )?(?:the )?(?!when |while |where |if )[^ ,.]{1,60}(?: [^ ,.]{1,60}){0,5}? (?:shall|must) ");
  private static final Pattern VAGUE =
      Pattern.compile(
          "(?i)(?<![\\w-])(?:fast|quickly|easy|easily|intuitive|user-friendly|robust|scalable|efficient(?:ly)?|seamless(?:ly)?|appropriate(?:ly)?|adequate(?:ly)?|reasonable|sufficient(?:ly)?|as needed|if possible|and so on|etc)(?![\\w-])");

  private static final Pattern QUOTED = Pattern.compile("[\"“「][^\"”」]{0,200}[\"”」]");

  /** Two letters, since one may be a symbol, as in `5 μs`. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\p{L}&&[^\\p{IsLatin}]]{2}");

  private WordingCheck() {}

  static void check(Feature feature, Document spec, Findings findings) {
    feature
        .spec()
        .questions()
        .forEach(
            question ->
                findings.add(
                    Rule.OPEN_CLARIFICATION,
                    spec.path(),
                    question.line(),
                    "open question: " + Summary.shorten(question.text()),
                    "put the answer in place of the marker"));
    if (!findings.wants(Rule.EARS_FORM) && !findings.wants(Rule.VAGUE_WORD)) {
      return;
    }
    for (Requirement requirement : feature.spec().definitions()) {
      if (requirement.withdrawn()) {
        continue;
      }
      String statement = Summary.statement(requirement);
      String prose = new Line(0, statement, statement, 0, false).prose();
      if (requirement.family() == Requirement.Family.REQUIREMENT
          && !OTHER_SCRIPT.matcher(QUOTED.matcher(prose).replaceAll("")).find()
          && Stream.of(statement.split("[.:] ", 4)).noneMatch(it -> EARS.matcher(it).lookingAt())) {
        findings.add(
            Rule.EARS_FORM,
            spec.path(),
            requirement.line(),
            requirement.id() + " is not in EARS form",
            "write `When <trigger>, the <system> shall <response>`, or use While, Where, If ... then, or no condition");
      }
      VAGUE
          .matcher(prose)
          .results()
          .forEach(
              word ->
                  findings.add(
                      Rule.VAGUE_WORD,
                      spec.path(),
                      requirement.line(),
                      requirement.id() + " says \"" + word.group() + "\", which cannot be tested",
                      "give a number, or a result that can be observed"));
    }
  }
}
