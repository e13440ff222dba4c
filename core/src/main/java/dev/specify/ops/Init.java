package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.packages.ResourceType;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import dev.specify.stack.Chain;
import dev.specify.stack.Layer;
import dev.specify.stack.Stack;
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

  private static final String CONSTITUTION = ".specify/memory/constitution.md";

  @Override
  public Project apply(Project project, Draft draft) {
    Project changed = AgentChange.install(agents, options, script, true).apply(project, draft);
    changed = changed.with(changed.setup().withInitDefaults(here));
    for (Candidate candidate : packages) {
      changed = new AddPackage(candidate, null, true, ignoreVersion).apply(changed, draft);
    }
    startConstitution(changed, draft);
    BundledWorkflows.installStandard(draft);

    return changed;
  }

  private static void startConstitution(Project project, Draft draft) {
    if (draft.read(CONSTITUTION).isPresent()) {
      return;
    }
    Chain template =
        new Stack(project).resolve(ResourceType.TEMPLATE, "constitution-template").orElseThrow();
    Blob text = Blob.of(template.text());
    draft.write(CONSTITUTION, text);
    Node record =
        Node.mapping()
            .with("sha256", text.hash())
            .with("source", sourceLabel(template.top(), project));
    draft.write(".specify/memory/.constitution-template.json", Blob.of(Json.write(record)));
  }

  private static String sourceLabel(Layer top, Project project) {
    return switch (top.level()) {
      case CORE -> "core";
      case OVERRIDE -> "project override";
      case PRESET -> top.owner() + " v" + project.presets().require(top.owner()).version();
      case EXTENSION ->
          "extension:"
              + top.owner()
              + project
                  .extensions()
                  .find(top.owner())
                  .map(it -> " v" + it.version())
                  .orElse(" (unregistered)");
    };
  }
}
