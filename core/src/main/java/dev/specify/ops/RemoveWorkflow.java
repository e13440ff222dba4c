package dev.specify.ops;

import dev.specify.io.UserError;
import dev.specify.project.Project;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Overlay;
import dev.specify.workflow.WorkflowLibrary;
import java.util.List;

/**
 * Uninstalls a workflow or a step type. A workflow's overlays and its runs stay.
 *
 * @param onEdit what to do if the user has edited it
 */
public record RemoveWorkflow(InstalledKind kind, String id, OnEdit onEdit) implements Step {

  @Override
  public Project apply(Project project, Draft draft) {
    BundlePins.release(BundlePins.kindOf(kind), id, draft);
    return uninstall(project, draft);
  }

  /** For a bundle, which keeps the records itself. */
  Project uninstall(Project project, Draft draft) {
    new WorkflowFolders(kind, draft).remove(id, onEdit);
    if (kind == InstalledKind.STEP_TYPE) {
      warnItsUsers(draft);
    } else if (!draft.tree(Overlay.folderOf(id)).names().isEmpty()) {
      draft.note("Its overlays stay in " + Overlay.folderOf(id) + "/");
    }
    return project;
  }

  private void warnItsUsers(Draft draft) {
    for (InstalledItem workflow :
        new WorkflowFolders(InstalledKind.WORKFLOW, draft).registry().all()) {
      if (isUsedBy(workflow, draft)) {
        draft.warn("the " + workflow.label() + " uses `" + id + "`, and cannot run without it");
      }
    }
  }

  private boolean isUsedBy(InstalledItem workflow, Draft draft) {
    try {
      List<Overlay> overlays = new WorkflowLibrary(draft.workspace()).overlays(workflow.id());
      return OverlayCheck.requireFit(workflow.id(), overlays, draft).customTypes().contains(id);
    } catch (UserError invalid) {
      // It cannot run with the step type either.
      return false;
    }
  }
}
