package dev.specify.specs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads which tasks need which, from a task's own words and from the prose around the list. */
final class Dependencies {
  private static final String RANGE = " ?(?:[–—~〜-]|\\.\\.|through) ?";
  private static final String LIST =
      "(`?"
          + Ids.TASK
          + "`?(?:(?:"
          + RANGE
          + "|, ?|,? and | ?[/&+、] ?)`?"
          + Ids.TASK
          + "`?){0,40})";
  private static final Pattern ITEM = Pattern.compile("(" + RANGE + ")?`?(" + Ids.TASK + ")");
  private static final Pattern STATED =
      Pattern.compile(
          "(?<![A-Za-z])(?i:depends(?: on)?|dependenc(?:y|ies)|deps?|after|blocked by|requires|needs|依赖|依賴|依存)[*:： ]{0,6}"
              + LIST
              + "|(?<![A-Za-z0-9])"
              + LIST
              + " ?(?:の後|の完了後|完了後|に依存|之后|之後|完成后|完成後)");
  private static final Pattern RELATED =
      Pattern.compile(
          "(?<![A-Za-z0-9])"
              + LIST
              + " (?:(blocks?|(?:must complete )?before|→|->)|depends? on|needs?|requires?|after) (?="
              + LIST
              + ")");

  private static final Pattern DECLARED =
      Pattern.compile(
          "(?:(?<![A-Za-z])(?i:depends(?: on)?|dependenc(?:y|ies)|deps?|blocked by|依赖|依賴|依存)|(?<=[(（])(?i:after|needs|requires))[*:： ]{0,6}"
              + LIST);

  /** A denial, or another task as the subject. */
  private static final Pattern NOT_ITS_OWN =
      Pattern.compile(
          "(?:\\b(?i:no|not|never|longer|formerly|previously|was|nothing|which|that)\\b|不|~~|"
              + Ids.TASK
              + ")[^(（,;.—\\n]{0,16}$");

  private static final Pattern ELSEWHERE =
      Pattern.compile(" (?:of|in|from) | ?\\((?:spec|feature|\\d)|['’]s|-\\w");
  private static final int CONTEXT = 40;

  private Dependencies() {}

  static List<String> declaredBy(Task task, List<String> ids) {
    Set<String> declared = new LinkedHashSet<>();
    String body = task.body().substring(Math.max(0, task.body().indexOf(task.text())));
    String prose = new Line(0, body, body, 0, false).prose();
    for (Matcher found = DECLARED.matcher(body); found.find(); ) {
      String before = body.substring(Math.max(0, found.start() - CONTEXT), found.start());
      if (prose.charAt(found.start()) != ' '
          && !NOT_ITS_OWN.matcher(before).find()
          && !ELSEWHERE.matcher(body).region(found.end(), body.length()).lookingAt()) {
        List<String> named = expand(found.group(1), ids);
        // A range that takes in the task itself is only loosely put.
        named.stream()
            .filter(id -> named.size() == 1 || !id.equals(task.id()))
            .forEach(declared::add);
      }
    }
    return task.dependsOn().stream().filter(declared::contains).toList();
  }

  /**
   * @param ids of every task in the file, in order, to write ranges out
   */
  static List<String> statedIn(String text, List<String> ids) {
    if (!mentionsTwoTasks(text)) {
      return List.of();
    }
    Set<String> needed = new LinkedHashSet<>();
    STATED
        .matcher(text)
        .results()
        .forEach(found -> needed.addAll(expand(found.group(found.group(1) != null ? 1 : 2), ids)));
    return List.copyOf(needed);
  }

  /** For the key of each task, the keys of those that the prose puts before it. */
  static Map<String, Set<String>> inProse(Document document, List<String> ids) {
    Map<String, Set<String>> needs = new HashMap<>();
    for (Line line : document.lines()) {
      if (mentionsTwoTasks(line.raw()) && TaskReader.markColumn(line) < 0) {
        for (Matcher found = RELATED.matcher(Line.withPlainSpaces(line.raw())); found.find(); ) {
          boolean forwards = found.group(2) != null;
          List<String> earlier =
              expand(found.group(forwards ? 1 : 3), ids).stream().map(Ids::key).toList();
          expand(found.group(forwards ? 3 : 1), ids)
              .forEach(
                  later ->
                      needs
                          .computeIfAbsent(Ids.key(later), key -> new HashSet<>())
                          .addAll(earlier));
        }
      }
    }
    return needs;
  }

  private static List<String> expand(String list, List<String> ids) {
    List<String> named = new ArrayList<>();
    for (Matcher item = ITEM.matcher(list); item.find(); ) {
      int from =
          item.group(1) == null || named.isEmpty() ? -1 : ids.indexOf(named.get(named.size() - 1));
      int to = from < 0 ? -1 : ids.indexOf(item.group(2));
      named.addAll(to > from ? ids.subList(from + 1, to + 1) : List.of(item.group(2)));
    }
    return named;
  }

  /** Most lines do not, and are spared the patterns. A task's own id is the first. */
  private static boolean mentionsTwoTasks(String text) {
    int count = 0;
    for (int at = text.indexOf('T');
        at >= 0 && at + 2 <= text.length() && count < 2;
        at = text.indexOf('T', at + 1)) {
      count += Character.isDigit(text.charAt(at + 1)) || text.charAt(at + 1) == '-' ? 1 : 0;
    }
    return count > 1;
  }
}
