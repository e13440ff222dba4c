package dev.specify.ops;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.specify.io.Node;
import dev.specify.io.Workspace;
import dev.specify.packages.Names;
import dev.specify.project.Integration;
import dev.specify.project.Layout;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import dev.specify.project.Setup;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells the agents and layouts of a Spec Kit project from its folders, where its state does not.
 */
final class Recognition {
  private final Workspace workspace;

  private Recognition(Workspace workspace) {
    this.workspace = workspace;
  }

  static Project of(Project project, Workspace workspace) {
    Recognition recognition = new Recognition(workspace);
    Setup setup = project.setup();
    List<Integration> agents = new ArrayList<>();
    setup.integrations().forEach(recorded -> agents.add(recognition.corrected(recorded)));
    if (!setup.storedState().has("installed_integrations")
        && !workspace.tree().folder(".specify/templates").names().isEmpty()) {
      recognition.addUnrecorded(agents, setup);
    }
    return agents.isEmpty()
        ? project
        : project.with(AgentChange.set(setup, agents).withInitDefaults(true));
  }

  private Integration corrected(Integration recorded) {
    Optional<Agent> assumed = Agents.of(recorded);
    if (recorded.definition() != null || assumed.isEmpty()) {
      return recorded;
    }
    Agent row =
        assumed.filter(this::hasFiles).or(() -> layoutOnDisk(recorded.key())).orElse(assumed.get());
    return integration(row, recorded.script(), recorded.commandsFolder(), recorded.stored());
  }

  private void addUnrecorded(List<Integration> agents, Setup setup) {
    Set<String> folders = new HashSet<>();
    agents.forEach(it -> Agents.of(it).ifPresent(row -> folders.add(row.folder())));
    ScriptType script =
        setup.integrations().stream()
            .findFirst()
            .map(Integration::script)
            .orElseGet(this::scriptOnDisk);
    // Three agents use .agents/skills, and nothing in it says which; codex is the likeliest.
    for (String key :
        Stream.concat(Stream.of("codex"), Agents.all().stream().map(Agent::key)).toList()) {
      if (agents.stream().noneMatch(it -> it.key().equals(key))) {
        layoutOnDisk(key)
            .filter(row -> folders.add(row.folder()))
            .ifPresent(row -> agents.add(integration(row, script, "", Node.NULL)));
      }
    }
    // So that an old .codex folder does not make codex the default of a project that also has
    // others.
    agents
        .subList(setup.integrations().size(), agents.size())
        .sort(Comparator.comparing(Integration::key));
  }

  private Optional<Agent> layoutOnDisk(String key) {
    return Agents.withLegacyLayouts(key).stream().filter(this::hasFiles).findFirst();
  }

  private boolean hasFiles(Agent row) {
    if (row.folder().isEmpty() || row.livesInHome()) {
      return false;
    }
    // The earliest releases had `/specify`, with no prefix.
    List<String> paths =
        new ArrayList<>(row.layout() == Layout.COMMANDS ? row.pathsEver("specify") : List.of());
    Names.CORE_COMMANDS.forEach(name -> paths.addAll(row.pathsEver(Names.PREFIX + name)));
    return paths.stream()
        .anyMatch(path -> Files.exists(workspace.root().resolve(path), NOFOLLOW_LINKS));
  }

  private ScriptType scriptOnDisk() {
    Set<String> folders = workspace.tree().folder(".specify/scripts").names();
    return Arrays.stream(ScriptType.values())
        .filter(type -> folders.contains(type.folder()))
        .findFirst()
        .orElse(ScriptType.SH);
  }

  private static Integration integration(Agent row, ScriptType script, String folder, Node stored) {
    return new Integration(row.key(), script, row.separator(), folder, stored, null)
        .withLegacyLayout(row.legacy());
  }
}
