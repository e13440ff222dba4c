package dev.specify.ops;

import dev.specify.project.Project;

/** The one part in which the commands that change a project differ. It writes nothing itself. */
public interface Step {
  /** Changes no source, so that only the generated files are brought in line. */
  Step SYNC =
      new Step() {
        @Override
        public Project apply(Project project, Draft draft) {
          return project;
        }

        @Override
        public boolean resolvesMerges() {
          return true;
        }
      };

  Project apply(Project project, Draft draft);

  /**
   * Whether git's conflict markers in the state files are resolved, where other steps refuse them.
   */
  default boolean resolvesMerges() {
    return false;
  }
}
