package dev.specify.search;

import dev.specify.io.Text;
import dev.specify.specs.Document;
import dev.specify.specs.Line;
import java.util.ArrayList;
import java.util.List;

/** The lines from one heading up to the next of any level, or those before the first. */
record Section(List<Line> lines) {
  private static final int SNIPPET = 200;

  record Snippet(int line, String text) {}

  static List<Section> in(Document document) {
    List<Line> lines = document.lines();
    List<Section> sections = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= lines.size(); end++) {
      if (end == lines.size() || lines.get(end).level() > 0) {
        sections.add(new Section(lines.subList(start, end)));
        start = end;
      }
    }
    return sections;
  }

  String heading() {
    return lines.get(0).level() > 0 ? lines.get(0).title() : "";
  }

  String body() {
    return Document.join(bodyLines());
  }

  /** The first stretch with the most terms. If only the heading has any, the section's opening. */
  Snippet snippet(Query query) {
    Snippet best = new Snippet(lines.get(0).number(), "");
    int most = -1;
    for (Line line : bodyLines()) {
      int[] text = Text.oneLine(line.inCode() ? line.raw() : line.text()).codePoints().toArray();
      // The stretches overlap, so that a word cut by one is whole in the next.
      for (int start = 0, end = 0; end < text.length; start += SNIPPET / 2) {
        end = Math.min(text.length, start + SNIPPET);
        String stretch = new String(text, start, end - start);
        int coverage = query.coverage(stretch);
        if (coverage > most) {
          most = coverage;
          best =
              new Snippet(
                  coverage > 0 ? line.number() : best.line(),
                  (start > 0 ? "…" : "") + stretch + (end < text.length ? "…" : ""));
        }
      }
    }
    return best;
  }

  private List<Line> bodyLines() {
    return lines.subList(lines.get(0).level() > 0 ? 1 : 0, lines.size());
  }
}
