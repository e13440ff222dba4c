package dev.specify.ops;

import dev.specify.project.Project;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;

/** Switches a workflow on or off. */
public record SetWorkflowEnabled(String id, boolean enabled) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    WorkflowFolders folders = new WorkflowFolders(InstalledKind.WORKFLOW, draft);
    InstalledItem item = folders.registry().require(id);
    if (item.enabled() != enabled) {
      folders.record(id, item.entry().with("enabled", enabled));
    }
    return project;
  }
}
