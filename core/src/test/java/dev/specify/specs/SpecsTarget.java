package dev.specify.specs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A fuzz target: any text as a spec and as a task list. Neither reader may refuse anything. */
public final class SpecsTarget {
  private SpecsTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Document document = parse(new String(input, UTF_8).replace('\r', '\n'));
    Feature feature =
        new Feature(
            new Feature.Place("001-a", Path.of("001-a"), "001-a"),
            Map.of(Feature.SPEC, document, Feature.TASKS, document),
            SpecReader.read(document),
            TaskReader.read(document),
            new Feature.Count(0, 0),
            Map.of(),
            List.of(),
            List.of());
    assertThat(feature.title()).isNotBlank();
    assertThat(Stage.of(feature)).isNotNull();
    for (Link link : feature.links()) {
      assertThat(raw(document, link.line())).contains(link.target());
    }
    for (Requirement defined : feature.spec().definitions()) {
      assertThat(raw(document, defined.line())).contains(defined.id());
    }
    checkOrder(feature);
    checkTicking(document, feature.tasks());
  }

  private static void checkOrder(Feature feature) {
    Schedule schedule = feature.schedule();
    List<String> ids = feature.tasks().stream().map(Task::id).toList();
    assertThat(schedule.waves().stream().flatMap(List::stream).map(Task::line).sorted())
        .isEqualTo(feature.tasks().stream().map(Task::line).toList());
    schedule.ready().forEach(task -> assertThat(schedule.waitsFor(task)).isEmpty());
    for (Task task : feature.tasks()) {
      assertThat(task.dependsOn()).containsAll(task.declaredDependencies(ids));
    }
  }

  /** A mark put in each box, where the reader says that it is, finishes just those tasks. */
  private static void checkTicking(Document document, List<Task> tasks) {
    List<String> lines = new ArrayList<>(document.lines().stream().map(Line::raw).toList());
    List<String> expected = new ArrayList<>();
    for (Task task : tasks) {
      if (task.column() >= 0) {
        StringBuilder line = new StringBuilder(lines.get(task.line() - 1));
        assertThat(line.substring(task.column() - 1, task.column() + 2)).matches("\\[.]");
        line.setCharAt(task.column(), 'x');
        lines.set(task.line() - 1, line.toString());
      }
      expected.add(task.id() + (task.column() >= 0 || task.isDone()));
    }
    assertThat(TaskReader.read(parse(String.join("\n", lines))))
        .map(task -> task.id() + task.isDone())
        .isEqualTo(expected);
  }

  private static String raw(Document document, int line) {
    return document.lines().get(line - 1).raw();
  }

  private static Document parse(String text) {
    return Document.parse(Path.of("tasks.md"), "tasks.md", text);
  }
}
