package dev.specify.scripts;

import dev.specify.io.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The optional documents of a feature. */
record Documents(Feature feature, boolean withTasks) {

  Node available() {
    return Node.texts(names().stream().filter(this::has).toList());
  }

  void print() {
    feature.project().printLine("AVAILABLE_DOCS:");
    names().forEach(name -> feature.project().printLine(line(has(name), name)));
  }

  static String line(boolean present, String label) {
    return (present ? "  ✓ " : "  ✗ ") + label;
  }

  private List<String> names() {
    List<String> names =
        List.of("research.md", "data-model.md", "contracts/", "quickstart.md", "tasks.md");
    return withTasks ? names : names.subList(0, names.size() - 1);
  }

  private boolean has(String name) {
    Path path = feature.file(name);
    return name.endsWith("/") ? !ProjectFiles.names(path).isEmpty() : Files.isRegularFile(path);
  }
}
