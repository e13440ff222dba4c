package dev.specify.ops;

import dev.specify.project.Project;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledKind;

/**
 * Installs a custom step type, or replaces the one with its key.
 *
 * @param onEdit what to do if the user has edited that one
 */
public record AddStepType(WorkflowPackage candidate, OnEdit onEdit) implements Step {

  @Override
  public Project apply(Project project, Draft draft) {
    new WorkflowFolders(InstalledKind.STEP_TYPE, draft).install(candidate, onEdit);
    return project;
  }
}
