package dev.specify.cli;

import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.Catalogs;
import dev.specify.http.Downloader;
import dev.specify.io.Environment;
import dev.specify.io.ProjectRoot;
import dev.specify.ops.PackageFinder;
import dev.specify.ops.ProjectAccess;
import dev.specify.packages.PackageKind;
import java.nio.file.Path;
import java.util.Optional;

/** What a command runs with. */
record Context(Environment environment, Console console) {
  ProjectAccess project() {
    return access(ProjectRoot.require(environment));
  }

  Optional<ProjectAccess> projectIfAny() {
    return ProjectRoot.find(environment).map(this::access);
  }

  PackageFinder finder(PackageKind kind, Path project) {
    return new PackageFinder(kind, environment, project, console::warn, console::progress);
  }

  Catalogs catalogs(CatalogKind kind) {
    return new Catalogs(
        kind,
        environment,
        ProjectRoot.find(environment),
        new Downloader(environment, console::warn),
        console::warn);
  }

  Context offline() {
    return new Context(environment.with("SPECIFY_OFFLINE", "1"), console);
  }

  private ProjectAccess access(Path root) {
    return new ProjectAccess(root, environment, console::note);
  }
}
