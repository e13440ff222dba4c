package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.FileTree;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.packages.Names;
import dev.specify.project.Project;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The workflows that ship with the program. A test validates them and holds their catalog to them,
 * so nothing here reads their YAML: `init` would be the slower for it.
 */
final class BundledWorkflows {
  private static final InstalledKind KIND = InstalledKind.WORKFLOW;
  private static final String STANDARD = "speckit";

  private BundledWorkflows() {}

  static Optional<WorkflowPackage> find(String id) {
    return Names.isSlug(id) && Bundled.find(folder(id) + "/" + KIND.manifestName()).isPresent()
        ? Optional.of(of(id, Bundled.folder(folder(id))))
        : Optional.empty();
  }

  /** Gives a project the standard workflow, unless it has one of that id. */
  static void installStandard(Draft draft) {
    WorkflowFolders folders = new WorkflowFolders(KIND, draft);
    if (folders.registry().find(STANDARD).isEmpty()) {
      // It is one file, and listing its folder would read the whole index of the jar.
      Blob file = Bundled.require(folder(STANDARD) + "/" + KIND.manifestName());
      folders.install(of(STANDARD, FileTree.of(Map.of(KIND.manifestName(), file))), OnEdit.STOP);
    }
  }

  /** Brings those that are known to be unedited to this program's copy. */
  static void upgrade(Project project, Draft draft) {
    for (InstalledItem item : new WorkflowFolders(KIND, draft).registry().all()) {
      Optional<WorkflowPackage> shipped =
          item.source().equals(InstalledItem.BUNDLED) ? find(item.id()) : Optional.empty();
      // One with no hashes is Spec Kit's own text, which may or may not have been edited.
      if (shipped.isEmpty() || item.hashes().isEmpty() || shipped.get().wasInstalledAs(item)) {
        continue;
      }
      if (!item.editedFiles().isEmpty()) {
        draft.note(
            "The %s is kept, because you have edited it; %s replaces it, after saving a copy."
                .formatted(item.label(), KIND.command("update " + item.id() + " --force")));

      } else {
        new AddWorkflow(shipped.get(), OnEdit.BACK_UP).apply(project, draft);
        draft.note("Updated the bundled " + item.label());
      }
    }
  }

  private static WorkflowPackage of(String id, FileTree files) {
    Node entry = Json.parse(Bundled.require("catalog/workflows.json")).get(KIND.plural()).get(id);
    UnaryOperator<String> text = key -> entry.get(key).textOr("");
    return new WorkflowPackage(
        KIND,
        new WorkflowPackage.Header(
            id,
            text.apply("name"),
            text.apply("version"),
            text.apply("description"),
            text.apply("author")),
        files,
        WorkflowPackage.Source.at(InstalledItem.BUNDLED),
        List.of());
  }

  private static String folder(String id) {
    return KIND.plural() + "/" + id;
  }
}
