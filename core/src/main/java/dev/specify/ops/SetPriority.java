package dev.specify.ops;

import dev.specify.packages.PackageKind;
import dev.specify.project.Project;

/** Moves a package up or down the stack. */
public record SetPriority(PackageKind kind, String id, int priority) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    return project.with(project.shelf(kind).require(id).withPriority(priority));
  }
}
