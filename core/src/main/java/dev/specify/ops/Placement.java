package dev.specify.ops;

import dev.specify.packages.Contents;
import dev.specify.packages.Hook;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.project.Shelf;
import java.util.List;
import java.util.Objects;

/** Puts a package into a project, in place of any other version of it. */
final class Placement {
  private Placement() {}

  static Project put(Project project, Installed incoming, Draft draft) {
    Contents contents = Objects.requireNonNull(incoming.contents());
    Shelf shelf = project.shelf(incoming.kind());
    Clashes.check(project, contents);
    Project changed = project.with(PackageFolders.takeOver(shelf, incoming, draft));
    if (incoming.kind() == PackageKind.PRESET) {
      return changed;
    }
    List<Hook> earlier =
        shelf
            .find(incoming.id())
            .flatMap(Installed::manifest)
            .map(Manifest::hooks)
            .orElse(List.of());
    return changed.with(
        project
            .hooks()
            .install(incoming.id(), earlier, contents.manifest().hooks(), incoming.enabled()));
  }
}
