package dev.specify.ops;

import dev.specify.io.UserError;
import dev.specify.project.Project;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Overlay;
import dev.specify.workflow.WorkflowLibrary;
import java.util.List;

/**
 * Installs a workflow or a step type, or replaces the one with its id.
 *
 * @param onEdit what to do if the user has edited that one
 */
public record AddWorkflow(WorkflowPackage candidate, OnEdit onEdit) implements Step {

  @Override
  public Project apply(Project project, Draft draft) {
    InstalledKind kind = candidate.kind();
    new WorkflowFolders(kind, draft).install(candidate, onEdit);
    BundlePins.warnIfLeft(BundlePins.kindOf(kind), candidate.id(), candidate.version(), draft);
    if (kind == InstalledKind.WORKFLOW) {
      warnIfItCannotRun(draft);
    }
    return project;
  }

  private void warnIfItCannotRun(Draft draft) {
    for (String type : candidate.customTypes()) {
      if (new WorkflowFolders(InstalledKind.STEP_TYPE, draft).registry().find(type).isEmpty()) {
        draft.warn(
            "the %s cannot run until the step type `%s` is installed: see `specify workflow step add --help`"
                .formatted(candidate.label(), type));
      }
    }
    try {
      List<Overlay> overlays = new WorkflowLibrary(draft.workspace()).overlays(candidate.id());
      if (!overlays.isEmpty()) {
        OverlayCheck.requireFit(candidate.id(), overlays, draft);
      }
    } catch (UserError misfit) {
      draft.warn(misfit.summary() + "; it cannot run until its overlays are corrected or disabled");
    }
  }
}
