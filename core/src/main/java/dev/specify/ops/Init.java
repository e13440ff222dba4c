package dev.specify.ops;

import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets a project up, or adds agents and packages to one that is.
 *
 * @param agents the first becomes the default; those that the project has stay
 * @param script null to keep the project's, or take this system's
 */
public record Init(
    List<AgentChoice> agents,
    IntegrationOptions options,
    @Nullable ScriptType script,
    boolean here,
    List<Candidate> packages,
    boolean ignoreVersion)
    implements Step {

  @Override
  public Project apply(Project project, Draft draft) {
    Project changed = AgentChange.install(agents, options, script, true).apply(project, draft);
    changed = changed.with(changed.setup().withInitDefaults(here));
    for (Candidate candidate : packages) {
      changed = new AddPackage(candidate, null, true, ignoreVersion).apply(changed, draft);
    }
    Constitution.start(changed, draft);
    BundledWorkflows.installStandard(draft);

    return changed;
  }
}
