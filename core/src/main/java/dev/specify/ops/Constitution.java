package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.packages.ResourceType;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.stack.Chain;
import dev.specify.stack.Layer;
import dev.specify.stack.Stack;
import java.util.Optional;

/** The project's constitution, for as long as it is still the template. */
final class Constitution {
  private static final String FILE = ".specify/memory/constitution.md";
  private static final String RECORD = ".specify/memory/.constitution-template.json";
  private static final String TEMPLATE = "constitution-template";

  private Constitution() {}

  static void start(Project project, Draft draft) {
    if (draft.read(FILE).isEmpty()) {
      write(template(project), project, draft);
    }
  }

  /**
   * If a preset asks for it, keeps a constitution that nobody has touched equal to its template.
   */
  static void follow(Project project, Draft draft) {
    boolean wanted =
        project.presets().all().stream()
            .filter(Installed::isActive)
            .flatMap(it -> it.manifest().stream())
            .anyMatch(it -> it.regenerates().contains("constitution"));
    Optional<Blob> current = wanted ? draft.read(FILE) : Optional.empty();
    if (current.isEmpty()) {
      return;
    }
    String generated =
        draft
            .stateFiles()
            .read(RECORD)
            .get("sha256")
            .textOr(Bundled.require("templates/" + TEMPLATE + ".md").hash());
    Chain template = template(project);
    if (current.get().hasHash(generated)
        && !current.get().hasHash(Blob.of(template.text()).hash())) {
      write(template, project, draft);
      draft.note("The constitution was still the template, and now follows the new one.");
    }
  }

  private static Chain template(Project project) {
    return new Stack(project).resolve(ResourceType.TEMPLATE, TEMPLATE).orElseThrow();
  }

  private static void write(Chain template, Project project, Draft draft) {
    Blob text = Blob.of(template.text());
    draft.write(FILE, text);
    Node record =
        Node.mapping()
            .with("sha256", text.hash())
            .with("source", sourceLabel(template.top(), project));
    draft.write(RECORD, Blob.of(Json.write(record)));
  }

  private static String sourceLabel(Layer top, Project project) {
    return switch (top.level()) {
      case CORE -> "core";
      case OVERRIDE -> "project override";
      case PRESET -> top.owner() + " v" + project.presets().require(top.owner()).version();
      case EXTENSION ->
          "extension:"
              + top.owner()
              + project
                  .extensions()
                  .find(top.owner())
                  .map(it -> " v" + it.version())
                  .orElse(" (unregistered)");
    };
  }
}
