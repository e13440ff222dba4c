package dev.specify.ops;

import dev.specify.project.Project;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Overlay;

/**
 * Uninstalls a workflow. Its overlays and its runs stay.
 *
 * @param onEdit what to do if the user has edited it; pass the command's, for --force to work
 */
public record RemoveWorkflow(String id, OnEdit onEdit) implements Step {
  public RemoveWorkflow(String id) {
    this(id, OnEdit.STOP);
  }

  @Override
  public Project apply(Project project, Draft draft) {
    new WorkflowFolders(InstalledKind.WORKFLOW, draft).remove(id, onEdit);
    if (!draft.tree(Overlay.folderOf(id)).names().isEmpty()) {
      draft.note("Its overlays stay in " + Overlay.folderOf(id) + "/");
    }
    return project;
  }
}
