package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.StateFiles;
import dev.specify.io.Workspace;
import dev.specify.packages.Contents;
import dev.specify.packages.Names;
import dev.specify.packages.PackageLoader;
import dev.specify.packages.ResourceType;
import dev.specify.project.Installed;
import dev.specify.project.Origin;
import dev.specify.project.Pin;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import dev.specify.render.Agent;
import dev.specify.render.Agents;
import dev.specify.sync.ChangeSet;
import dev.specify.sync.Handover;
import dev.specify.sync.Ledger;
import dev.specify.sync.OnEdit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Takes over what Spec Kit has made: a whole project, or a package that a teammate has added. */
final class Adoption {
  private final Project project;
  private final Workspace workspace;
  private final List<Agent> agents;
  private final boolean whole;

  /**
   * @param locked whether specify has changed this project before
   */
  Adoption(Project project, Workspace workspace, boolean locked) {
    this.project = project;
    this.workspace = workspace;
    this.agents =
        project.setup().integrations().stream()
            .flatMap(it -> Agents.of(it).stream())
            .map(it -> it.in(workspace.canonicalFolder(it.folder())))
            .toList();
    this.whole =
        !locked
            && (!agents.isEmpty()
                || !workspace.tree().folder(".specify/scripts").names().isEmpty());
  }

  /**
   * @param generated the paths that the project, as it was found, renders to
   */
  Handover handover(Ledger ledger, Supplier<Set<String>> generated) {
    Set<String> claimed = new HashSet<>();
    Set<String> rewritten = new HashSet<>();
    for (Installed item : project.packages()) {
      Set<String> paths = item.contents() == null ? Set.of() : registeredFiles(item);
      claimed.addAll(paths);
      rewritten.addAll(item.pin() == null ? paths : Set.of());
    }
    if (!whole) {
      return new Handover(claimed, rewritten, Set.of());
    }
    claimed.addAll(generated.get());
    agents.forEach(
        agent ->
            Names.CORE_COMMANDS.forEach(
                name -> claimed.addAll(agent.pathsEver(Names.PREFIX + name))));
    claimed.removeIf(path -> path.startsWith(Workspace.HOME) && !generated.get().contains(path));
    return new Handover(claimed, rewritten, edited(ledger, rewritten));
  }

  /** Records the content of each package that came without a record, so that this happens once. */
  static Project pinAll(Project project) {
    Project pinned = project;
    for (Installed item : project.packages()) {
      if (item.pin() == null && item.contents() != null) {
        Map<String, Blob> files = new TreeMap<>(item.files().files());
        files.replaceAll(PackageLoader::runnable);
        Contents contents = new Contents(item.manifest().orElseThrow(), FileTree.of(files));
        Pin pin = Pin.of(contents, new Origin(Origin.Type.UNKNOWN, ""));
        pinned = pinned.with(Installed.of(contents, pin, item.entry()));
      }
    }
    return pinned;
  }

  /** After a merge, or a removal by Spec Kit, a file's difference need not be anybody's edit. */
  OnEdit onEdit(OnEdit asked, StateFiles state) {
    boolean disturbed =
        !state.merged().isEmpty()
            || !project.extensions().onlyInLock().isEmpty()
            || !project.presets().onlyInLock().isEmpty();
    return disturbed && asked == OnEdit.STOP ? OnEdit.BACK_UP : asked;
  }

  List<String> report(ChangeSet changes) {
    List<String> lines = new ArrayList<>();
    if (whole) {
      lines.add(
          "Adopted this Spec Kit project, keeping its specs, constitution, settings and packages.");
      agents.forEach(
          agent ->
              lines.add(
                  "  "
                      + agent.name()
                      + ": "
                      + agent.invocation("speckit.plan")
                      + " and the others are in "
                      + agent.folder()
                      + "/"));
      if (agents.isEmpty()) {
        lines.add("  No agent was recognised; `specify integration install AGENT` adds one.");
      }
    }
    for (String path : changes.handedOver()) {
      lines.add(
          "Kept your edited "
              + path
              + "; specify will not update it. `specify sync --force` would, after saving a copy.");
    }
    return lines;
  }

  private Set<String> registeredFiles(Installed item) {
    // A registry is not trusted to name files, only commands that the package really declares.
    Set<String> names = new HashSet<>();
    item.present(ResourceType.COMMAND).forEach(command -> names.addAll(command.names()));
    if (item.pin() != null) {
      names.retainAll(
          item.entry().get("registered_commands").entries().values().stream()
              .flatMap(list -> list.textItems().stream())
              .toList());
    }
    Set<String> paths = new HashSet<>();
    for (Agent agent : agents) {
      names.forEach(
          name ->
              paths.addAll(item.pin() == null ? agent.pathsEver(name) : List.of(agent.path(name))));
    }
    return paths;
  }

  private Set<String> edited(Ledger ledger, Set<String> rewritten) {
    Set<String> edited = new HashSet<>();
    ledger
        .hashes()
        .forEach(
            (path, hash) -> {
              if (!rewritten.contains(path)
                  && workspace.find(path).filter(file -> !file.hasHash(hash)).isPresent()) {
                edited.add(path);
              }
            });
    for (ScriptType type : ScriptType.values()) {
      // Scripts work only with the `common` file that they came with, so they stay together.
      String folder = ".specify/scripts/" + type.folder();
      if (edited.contains(".specify/scripts/" + type.path("common"))) {
        workspace.tree().folder(folder).names().forEach(name -> edited.add(folder + "/" + name));
      }
    }
    return edited;
  }
}
