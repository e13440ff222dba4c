package dev.specify.specs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the tasks of a task list. Other styles count only in a file that has no `- [ ] T001`. */
final class TaskReader {
  private static final Pattern ID =
      Pattern.compile("(?:\\[P] |\\*\\*|~~|\\[){0,3}(" + Ids.TASK + ")[*\\]:：.]{0,4}");
  private static final Pattern OUTLINE =
      Pattern.compile("(?:\\*\\*)?(?:Task )?(\\d{1,3}(?:\\.\\d{1,3}){1,3})[*:.]{0,3}");
  private static final Pattern STORY_TAG =
      Pattern.compile("(?<=[\\[,/+ ])US-?(\\d{1,3}[a-z]?)(?=[],/+])");
  private static final Pattern VERIFY =
      Pattern.compile("(?i)\\*{0,2}Verify\\*{0,2}[:：]\\*{0,2} {0,4}(`{1,3})");
  private static final Pattern HEADING_MARK = Pattern.compile("\\[([ xX~])]");

  /** The start of a task, before its body is known. */
  private record Start(Line line, String id, int column, Task.State state, String text) {}

  private final Document document;

  private TaskReader(Document document) {
    this.document = document;
  }

  static List<Task> read(Document document) {
    TaskReader reader = new TaskReader(document);
    List<Start> starts = reader.boxes(true);
    starts = starts.isEmpty() ? reader.headings() : starts;
    return reader.complete(starts.isEmpty() ? reader.boxes(false) : starts);
  }

  /** The column of the mark, if the line is a list item with a box; otherwise -1. */
  static int markColumn(Line line) {
    String text = line.text();
    int item = line.itemStart();
    int open = item >= 0 && text.startsWith("**", item) ? item + 2 : item;
    boolean box =
        open >= 0
            && text.startsWith("[", open)
            && text.startsWith("]", open + 2)
            && !text.startsWith("(", open + 3);
    return box && " xX~-/>!?✓✔".indexOf(text.charAt(open + 1)) >= 0 ? open + 1 : -1;
  }

  private List<Start> boxes(boolean withId) {
    List<Start> starts = new ArrayList<>();
    for (Line line : document.lines()) {
      int column = markColumn(line);
      String rest = column < 0 ? "" : line.text().substring(column + 2).strip();
      Matcher id = rest.isEmpty() ? null : (withId ? ID : OUTLINE).matcher(rest);
      boolean numbered = id != null && id.lookingAt();
      if (id != null && (withId ? numbered : line.indent() < 2)) {
        Task.State state = Task.State.of(line.text().charAt(column));
        starts.add(
            new Start(
                line,
                numbered ? id.group(1) : Integer.toString(starts.size() + 1),
                column,
                state,
                rest.substring(numbered ? id.end() : 0).strip()));
      }
    }
    return starts;
  }

  private List<Start> headings() {
    Map<String, Task.State> table = statusTable();
    List<Start> starts = new ArrayList<>();
    for (Line line : document.lines()) {
      String title = line.level() > 1 ? line.title().replaceFirst("^\\[.] ", "") : "";
      Matcher id = ID.matcher(title);
      if (id.lookingAt()) {
        Matcher mark = HEADING_MARK.matcher(line.text());
        int column = mark.find() ? mark.start(1) : -1;
        Task.State state =
            column < 0
                ? table.getOrDefault(id.group(1), Task.State.OPEN)
                : Task.State.of(line.text().charAt(column));
        String text = HEADING_MARK.matcher(title.substring(id.end())).replaceFirst("").strip();
        starts.add(new Start(line, id.group(1), column, state, text));
      }
    }
    return starts;
  }

  /** From rows that have a task's id in one cell and its state in the last. */
  private Map<String, Task.State> statusTable() {
    Map<String, Task.State> states = new HashMap<>();
    for (Line line : document.lines()) {
      String[] cells =
          line.text().strip().startsWith("|") ? line.text().strip().split("\\|") : new String[0];
      String word =
          cells.length < 3
              ? ""
              : cells[cells.length - 1].toLowerCase(Locale.ROOT).replaceAll("[^a-z/✅]", "");
      boolean done =
          word.startsWith("✅") || List.of("complete", "completed", "done", "x").contains(word);
      if (done || word.startsWith("n/a")) {
        Stream.of(cells)
            .map(cell -> ID.matcher(cell.strip()))
            .filter(Matcher::matches)
            .findFirst()
            .ifPresent(
                id -> states.putIfAbsent(id.group(1), done ? Task.State.DONE : Task.State.DROPPED));
      }
    }
    return states;
  }

  private List<Task> complete(List<Start> starts) {
    List<String> ids = starts.stream().map(Start::id).toList();
    List<Task> tasks = new ArrayList<>();
    String phase = "";
    List<String> phaseStories = List.of();
    int heading = 0;
    int scanned = 0;
    for (Start start : starts) {
      for (; scanned < start.line().number() - 1; scanned++) {
        Line line = document.lines().get(scanned);
        boolean ofATask = !tasks.isEmpty() && tasks.get(tasks.size() - 1).line() == line.number();
        heading = line.level() > 0 && !ofATask ? line.number() : heading;
        if (line.level() == 2 && !ofATask) {
          phase = line.title();
          phaseStories = SpecReader.storyNamedIn(phase).stream().toList();
        }
      }
      List<Line> lines =
          start.line().level() > 0 ? document.section(start.line()) : document.item(start.line());
      List<Line> own = lines.subList(0, ownLength(lines, starts, tasks.size()));
      String described =
          Document.join(
              own.stream()
                  .filter(line -> !line.inCode() && verifyCommand(line).isEmpty())
                  .toList());
      List<String> tagged =
          start.text().contains("US")
              ? STORY_TAG
                  .matcher(start.text())
                  .results()
                  .map(it -> "US" + it.group(1))
                  .distinct()
                  .toList()
              : List.of();
      tasks.add(
          new Task(
              start.id(),
              start.line().number(),
              start.column(),
              start.state(),
              start.text(),
              Document.join(own),
              phase,
              heading,
              start.line().prose().contains("[P]"),
              tagged.isEmpty() ? phaseStories : tagged,
              Ids.citedIn(described),
              FileMentions.in(described),
              Dependencies.statedIn(described, ids),
              own.stream()
                  .skip(1)
                  .map(TaskReader::verifyCommand)
                  .filter(it -> !it.isEmpty())
                  .findFirst()
                  .orElse("")));
    }
    return tasks;
  }

  /** A task nested in another is a task of its own, and no part of the outer one. */
  private static int ownLength(List<Line> lines, List<Start> starts, int index) {
    return index + 1 < starts.size()
        ? Math.min(lines.size(), starts.get(index + 1).line().number() - lines.get(0).number())
        : lines.size();
  }

  private static String verifyCommand(Line line) {
    int item = line.text().contains("erify") ? line.itemStart() : -1;
    Matcher opening =
        item < 0 ? null : VERIFY.matcher(line.text()).region(item, line.text().length());
    if (opening == null || !opening.lookingAt()) {
      return "";
    }
    int close = line.raw().indexOf(opening.group(1), opening.end());
    return close < 0 ? "" : line.raw().substring(opening.end(), close).strip();
  }
}
