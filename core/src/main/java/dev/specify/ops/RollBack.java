package dev.specify.ops;

import dev.specify.bundle.ComponentKind;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Project;

/** Brings back the version of a package from before its last update. */
public record RollBack(PackageKind kind, String id) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    Installed item = project.shelf(kind).require(id);
    Installed earlier = PreviousVersions.read(item, draft);
    PreviousVersions.discard(item, draft);
    BundlePins.warnIfLeft(ComponentKind.of(kind), item.id(), earlier.version(), draft);
    return Placement.put(project, earlier, draft);
  }
}
