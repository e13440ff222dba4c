package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.io.Suggestion;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.YamlWriter;
import dev.specify.project.Project;
import dev.specify.workflow.Overlay;
import dev.specify.workflow.WorkflowLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Changes or removes an installed overlay.
 *
 * @param change gives its new document, or a null node to remove it
 */
public record EditOverlay(String workflow, String id, UnaryOperator<Node> change) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    List<Overlay> overlays =
        new ArrayList<>(new WorkflowLibrary(draft.workspace()).overlays(workflow));
    List<String> ids = overlays.stream().map(Overlay::id).toList();
    if (!ids.contains(id)) {
      throw new UserError(
          "the workflow `" + workflow + "` has no overlay `" + id + "`",
          Suggestion.among(id, ids)
              + "see `specify workflow overlay list "
              + ShellWords.quote(workflow)
              + "`");
    }
    Overlay old = overlays.get(ids.indexOf(id));
    Overlay changed = new Overlay(old.file(), change.apply(old.document()));
    if (changed.document().isNull()) {
      // It is the user's own text, and may be nowhere else.
      draft.backUp(old.file());
      draft.delete(old.file());
      return project;
    }
    overlays.set(ids.indexOf(id), changed);
    // Switching one off is the way out of a misfit, so that is never refused.
    if (changed.enabled()) {
      OverlayCheck.requireFit(workflow, overlays, draft);
    }
    if (!changed.equals(old)) {
      Blob file = draft.read(old.file()).orElseThrow();
      draft.write(
          old.file(),
          Blob.of(Text.styledLike(file, YamlWriter.rewrite(file.text(), changed.document()))));
    }
    return project;
  }
}
