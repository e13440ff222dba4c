package dev.specify.specs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the requirements, stories and open questions of a spec. Headings may be in any language.
 */
final class SpecReader {
  private static final String MARKER = "[NEEDS CLARIFICATION";
  private static final Pattern DEFINITION =
      Pattern.compile("(~~)?(\\*\\*|__|`|\\[)?(~~)?(" + Ids.REQUIREMENT + ")");

  /** What follows an id that is being defined: perhaps an annotation, then a colon or a dash. */
  private static final Pattern DEFINES =
      Pattern.compile(
          "[*_`\\]~]{0,4} ?(?:[(（\\[][^)）\\]]{0,120}[)）\\]])?[*_~]{0,4} ?(?:[:：]|[—–-] )");

  private static final String NUMBER = "(\\d{1,3}(?:\\.\\d{1,2})?[a-zA-Z]?)(?![A-Za-z0-9])";
  private static final Pattern STORY =
      Pattern.compile(
          "(?i)[^\\p{L}]{0,8}(?:(?:user[ -]?)?story|US|\\p{L}{0,6}(?:ストーリー|故事)|(?:사용자 )?스토리|hist[oó]ria d[eo] usu[aá]rio)[ #-]{0,2}"
              + NUMBER);

  /** In any other language: a few words, a number, and a priority in brackets further on. */
  private static final Pattern PRIORITISED =
      Pattern.compile("[\\p{L}' ]{2,40}" + NUMBER + " ?[-—–:：].{0,200}[(（][^()（）]{2,20}[:：] ?P\\d");

  private static final Pattern STORY_ANYWHERE = Pattern.compile("(?<![A-Za-z])" + STORY.pattern());

  private SpecReader() {}

  static Spec read(Document spec) {
    List<Requirement> definitions = new ArrayList<>();
    Map<String, Story> stories = new LinkedHashMap<>();
    List<Spec.Question> questions = new ArrayList<>();
    for (Line line : spec.lines()) {
      if (!line.text().isEmpty()) {
        definition(spec, line).ifPresent(definitions::add);
        storyId(line)
            .ifPresent(
                id ->
                    stories.computeIfAbsent(
                        id,
                        key ->
                            new Story(
                                id,
                                line.title(),
                                line.number(),
                                Document.join(spec.section(line)))));
        addQuestions(line, questions);
      }
    }
    Set<String> defined = new HashSet<>();
    definitions.stream().filter(Requirement::firm).forEach(it -> defined.add(it.id()));
    List<Requirement> kept =
        definitions.stream().filter(it -> it.firm() || defined.add(it.id())).toList();
    return new Spec(kept, List.copyOf(stories.values()), spec.isUnfilled() ? List.of() : questions);
  }

  private static Optional<Requirement> definition(Document spec, Line line) {
    String text = line.text();
    boolean row = text.startsWith("|", line.indent());
    int item = line.itemStart();
    String start =
        line.level() > 0
            ? line.title()
            : (row ? text.substring(line.indent() + 1) : text.substring(Math.max(0, item)))
                .stripLeading();
    Matcher id =
        DEFINITION.matcher(
            start.startsWith("[ ] ") || start.startsWith("[x] ") ? start.substring(4) : start);
    if (!id.lookingAt()) {
      return Optional.empty();
    }
    String rest = start.substring(start.indexOf(id.group(4)) + id.group(4).length());
    boolean bold = "**".equals(id.group(2));
    boolean firm = !row && DEFINES.matcher(rest).lookingAt();
    if (!firm && !standsAlone(line, row, bold, rest)) {
      return Optional.empty();
    }
    List<Line> lines =
        line.level() > 0
            ? spec.section(line)
            : row ? List.of(line) : spec.item(line, SpecReader::defines);
    return Optional.of(
        new Requirement(
            id.group(4),
            Requirement.Family.of(id.group(4)),
            line.number(),
            Document.join(lines),
            firm && (bold || line.level() > 0),
            id.group(1) != null || id.group(3) != null));
  }

  private static boolean defines(Line line) {
    Matcher id = DEFINITION.matcher(line.text()).region(line.indent(), line.text().length());
    return id.lookingAt()
        && id.region(id.end(), line.text().length()).usePattern(DEFINES).lookingAt();
  }

  /** Whether an id fills a cell, starts a heading or is set in bold, with this text after it. */
  private static boolean standsAlone(Line line, boolean row, boolean bold, String rest) {
    return row
        ? rest.replaceFirst("^[*_`~ ]{0,6}", "").startsWith("|")
        : line.level() > 0 || (bold && (rest.startsWith("**") || rest.startsWith(" ")));
  }

  private static Optional<String> storyId(Line line) {
    if (line.level() < 2) {
      return Optional.empty();
    }
    return Stream.of(STORY, PRIORITISED)
        .map(pattern -> pattern.matcher(line.title()))
        .filter(Matcher::lookingAt)
        .findFirst()
        .map(it -> "US" + it.group(1));
  }

  /** The story that a heading of a task list is about, wherever in it that is said. */
  static Optional<String> storyNamedIn(String heading) {
    Matcher story = STORY_ANYWHERE.matcher(heading);
    return story.find() ? Optional.of("US" + story.group(1)) : Optional.empty();
  }

  /** A marker with no question, or with the words of a template's guidance, asks nothing. */
  private static void addQuestions(Line line, List<Spec.Question> questions) {
    String prose = line.text().contains(MARKER) ? line.prose() : "";
    for (int at = prose.indexOf(MARKER); at >= 0; ) {
      int start = at + MARKER.length();
      int close = prose.indexOf(']', start);
      int end = close < 0 ? prose.length() : close;
      String question = line.text().substring(Math.min(start + 1, end), end).strip();
      if ((prose.startsWith(":", start) || prose.startsWith("：", start))
          && question.length() > 3
          && !question.endsWith("specific question")) {
        questions.add(new Spec.Question(line.number(), question));
      }
      at = prose.indexOf(MARKER, end);
    }
  }
}
