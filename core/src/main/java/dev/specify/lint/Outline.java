package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The section that each line of a document is in. */
final class Outline {
  private static final int LABEL_LEVEL = 7;
  private static final int LONGEST_TITLE = 200;

  /**
   * @param line of its heading, or of a bold label that serves as one; 0 before any
   * @param titles from the outermost, leaving out the document's own
   */
  record Section(int line, List<String> titles) {}

  private record Open(int level, Section section) {}

  private final List<Section> sections = new ArrayList<>();

  Outline(Document document) {
    Deque<Open> open = new ArrayDeque<>(List.of(new Open(0, new Section(0, List.of()))));
    for (Line line : document.lines()) {
      int level = isLabel(line.text().strip()) ? LABEL_LEVEL : line.level();
      while (level > 0 && open.element().level() >= level) {
        open.pop();
      }
      Section outer = open.element().section();
      sections.add(outer);
      if (level > 0) {
        String title = line.title().substring(0, Math.min(line.title().length(), LONGEST_TITLE));
        List<String> titles =
            line.number() == 1 || level == 1
                ? List.of()
                : Stream.concat(outer.titles().stream(), Stream.of(title)).toList();
        open.push(new Open(level, new Section(line.number(), titles)));
      }
    }
  }

  /** For a heading, the section that holds it. */
  Section around(int line) {
    return sections.get(line - 1);
  }

  private static boolean isLabel(String text) {
    return text.startsWith("**") && text.indexOf("**", 2) >= Math.max(2, text.length() - 3);
  }
}
