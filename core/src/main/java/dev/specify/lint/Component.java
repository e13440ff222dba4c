package dev.specify.lint;

import dev.specify.specs.Document;
import dev.specify.specs.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of a plan's table of components.
 *
 * @param dependsOn names as written; they may not exist
 */
record Component(String name, int line, List<String> dependsOn) {
  private static final Set<String> NAME_TITLES = Set.of("component", "组件");
  private static final Set<String> DEPENDENCY_TITLES = Set.of("depends on", "dependencies", "依赖");
  private static final Set<String> NOTHING = Set.of("", "none", "n/a", "-", "–", "—", "无");
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern RULER = Pattern.compile("[|:\\s-]++");
  private static final Pattern SEPARATOR = Pattern.compile("[,;，；、]|<br ?/?>");
  private static final Pattern DECORATION = Pattern.compile("[`*]|[(（][^()（）]{0,200}[)）]");

  /** A table is known by its columns, so the heading above it may be in any language. */
  static List<Component> in(Document plan) {
    List<Component> components = new ArrayList<>();
    List<String> above = List.of();
    int column = -1;
    for (Line line : plan.lines()) {
      List<String> cells = cells(line);
      if (cells.isEmpty()) {
        column = -1;
      } else if (column < 0) {
        column = RULER.matcher(line.text()).matches() ? dependencyColumn(above) : -1;
      } else if (!cells.get(0).isEmpty()) {
        // Counted from the right, since a bar in a type such as `str | None` adds a cell before it.
        int at = column + Math.max(0, cells.size() - above.size());
        components.add(
            new Component(
                cells.get(0), line.number(), at < cells.size() ? names(cells.get(at)) : List.of()));
      }
      above = column < 0 ? cells : above;
    }
    return components;
  }

  /** One form for the spellings of a name. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static int dependencyColumn(List<String> titles) {
    return IntStream.range(1, titles.size())
        .filter(
            i ->
                NAME_TITLES.contains(key(titles.get(0)))
                    && DEPENDENCY_TITLES.contains(key(titles.get(i))))
        .findFirst()
        .orElse(-1);
  }

  private static List<String> cells(Line line) {
    String text = line.text().strip();
    return text.startsWith("|")
        ? Stream.of(BAR.split(text.substring(1)))
            .map(cell -> DECORATION.matcher(cell).replaceAll("").strip())
            .toList()
        : List.of();
  }

  private static List<String> names(String cell) {
    return SEPARATOR
        .splitAsStream(cell)
        .map(String::strip)
        .filter(name -> !NOTHING.contains(key(name)))
        .toList();
  }
}
