package dev.specify.cli;

import dev.specify.io.Environment;
import dev.specify.io.ProjectRoot;
import dev.specify.ops.PackageFinder;
import dev.specify.ops.ProjectAccess;
import dev.specify.packages.PackageKind;
import java.nio.file.Path;

/** What a command runs with. */
record Context(Environment environment, Console console) {
  ProjectAccess project() {
    return new ProjectAccess(ProjectRoot.require(environment), environment, console::note);
  }

  PackageFinder finder(PackageKind kind, Path project) {
    return new PackageFinder(kind, environment, project, console::warn);
  }
}
