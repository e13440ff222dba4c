package dev.specify.ops;

import dev.specify.io.UserError;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import java.util.Objects;

/**
 * Replaces a package by the copy that was found for it.
 *
 * @param seen the package as it was when the copy was looked for, before the lock was taken
 */
public record UpdatePackage(Installed seen, Candidate candidate, boolean ignoreVersion)
    implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    if (!Objects.equals(project.shelf(seen.kind()).require(seen.id()).pin(), seen.pin())) {
      throw new UserError(
          "another command has just changed the " + seen.label(), "run this one again");
    }
    return new AddPackage(candidate, null, true, ignoreVersion).apply(project, draft);
  }
}
