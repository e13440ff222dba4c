package dev.specify.ops;

import dev.specify.project.Project;

/** The one part in which the commands that change a project differ. It writes nothing itself. */
public interface Step {
  /** Changes no source, so that only the generated files are brought in line. */
  Step SYNC = (project, draft) -> project;

  Project apply(Project project, Draft draft);
}
