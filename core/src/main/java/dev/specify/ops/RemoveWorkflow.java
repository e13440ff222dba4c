package dev.specify.ops;

import dev.specify.bundle.ComponentKind;
import dev.specify.project.Project;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Overlay;

/**
 * Uninstalls a workflow. Its overlays and its runs stay.
 *
 * @param onEdit what to do if the user has edited it
 */
public record RemoveWorkflow(String id, OnEdit onEdit) implements Step {

  @Override
  public Project apply(Project project, Draft draft) {
    BundleChange.release(ComponentKind.WORKFLOW, id, draft);
    return uninstall(project, draft);
  }

  /** For a bundle, which keeps the records itself. */
  Project uninstall(Project project, Draft draft) {
    new WorkflowFolders(InstalledKind.WORKFLOW, draft).remove(id, onEdit);
    if (!draft.tree(Overlay.folderOf(id)).names().isEmpty()) {
      draft.note("Its overlays stay in " + Overlay.folderOf(id) + "/");
    }
    return project;
  }
}
