package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.io.YamlWriter;
import dev.specify.project.Project;
import dev.specify.workflow.Overlay;
import dev.specify.workflow.WorkflowLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Copies an overlay into the project, if the workflow is valid with it.
 *
 * @param priority null to keep the file's own
 * @param replace whether another text of the same id may be replaced, after saving a copy
 */
public record AddOverlay(Blob file, @Nullable Integer priority, boolean replace) implements Step {
  /** The overlay as it was given. Throws if it has a fault of its own. */
  public Overlay given() {
    Overlay overlay = new Overlay(file.name(), Yaml.parse(file));
    overlay.edits();
    return overlay;
  }

  @Override
  public Project apply(Project project, Draft draft) {
    Overlay given = given();
    Node document =
        priority == null ? given.document() : given.document().with("priority", priority);
    List<Overlay> overlays =
        new ArrayList<>(new WorkflowLibrary(draft.workspace()).overlays(given.workflow()));
    String path =
        overlays.stream()
            .filter(it -> it.id().equals(given.id()))
            .map(Overlay::file)
            .findFirst()
            .orElse(Overlay.folderOf(given.workflow()) + "/" + given.id() + ".yml");
    overlays.removeIf(it -> it.file().equals(path));
    overlays.add(new Overlay(file.name(), document));
    OverlayCheck.requireFit(given.workflow(), overlays, draft);

    Blob text = Blob.of(priority == null ? file.text() : YamlWriter.rewrite(file.text(), document));
    Optional<Blob> present = draft.read(path);
    if (present.filter(text::isSameAs).isPresent()) {
      return project;
    }
    if (present.isPresent() && !replace) {
      throw new UserError(
          "`" + path + "` is there already, with another text",
          "give yours another `id`, or add --force, which saves a copy under .specify/backups/");
    }
    draft.backUp(path);
    draft.write(path, text);
    return project;
  }
}
