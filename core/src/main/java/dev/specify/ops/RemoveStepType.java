package dev.specify.ops;

import dev.specify.bundle.ComponentKind;
import dev.specify.io.UserError;
import dev.specify.project.Project;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Overlay;
import dev.specify.workflow.WorkflowLibrary;
import java.util.List;

/**
 * Uninstalls a custom step type.
 *
 * @param onEdit what to do if the user has edited it
 */
public record RemoveStepType(String id, OnEdit onEdit) implements Step {

  @Override
  public Project apply(Project project, Draft draft) {
    BundleChange.release(ComponentKind.STEP, id, draft);
    return uninstall(project, draft);
  }

  /** For a bundle, which keeps the records itself. */
  Project uninstall(Project project, Draft draft) {
    new WorkflowFolders(InstalledKind.STEP_TYPE, draft).remove(id, onEdit);
    for (InstalledItem workflow :
        new WorkflowFolders(InstalledKind.WORKFLOW, draft).registry().all()) {
      if (isUsedBy(workflow, draft)) {
        draft.warn("the " + workflow.label() + " uses `" + id + "`, and cannot run without it");
      }
    }
    return project;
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
