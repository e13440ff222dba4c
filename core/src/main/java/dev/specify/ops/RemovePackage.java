package dev.specify.ops;

import dev.specify.bundle.ComponentKind;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Project;

/** Uninstalls a package. */
public record RemovePackage(PackageKind kind, String id, boolean keepConfig) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    BundlePins.release(ComponentKind.of(kind), project.shelf(kind).require(id).id(), draft);
    return uninstall(project, draft);
  }

  /** For a bundle, which keeps the records itself. */
  Project uninstall(Project project, Draft draft) {
    Installed item = project.shelf(kind).require(id);
    PreviousVersions.discard(item, draft);
    Project changed =
        project.with(
            project.shelf(kind).without(item.id(), PackageFolders.vacate(item, keepConfig, draft)));
    return kind == PackageKind.EXTENSION
        ? changed.with(changed.hooks().remove(item.id()))
        : changed;
  }
}
