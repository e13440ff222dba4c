package dev.specify.ops;

import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Project;

/** Switches a package on or off. */
public record SetEnabled(PackageKind kind, String id, boolean enabled) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    Installed item = project.shelf(kind).require(id);
    if (item.enabled() == enabled) {
      return project;
    }
    Installed switched = item.withEnabled(enabled);
    Project changed =
        project.with(enabled ? PackageFolders.withConfigCreated(switched, draft) : switched);
    return kind == PackageKind.EXTENSION
        ? changed.with(changed.hooks().withExtensionEnabled(item.id(), enabled))
        : changed;
  }
}
