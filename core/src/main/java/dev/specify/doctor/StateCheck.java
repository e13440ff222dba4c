package dev.specify.doctor;

import dev.specify.bundle.BundleRecords;
import dev.specify.catalog.CatalogConfig;
import dev.specify.catalog.CatalogSource;
import dev.specify.io.Blob;
import dev.specify.io.StateFiles;
import dev.specify.io.UnfinishedMerge;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.project.HookFile;
import dev.specify.project.Pin;
import dev.specify.project.Project;
import dev.specify.project.ProjectStore;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.WorkflowLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads each state file by itself, so that one damaged file does not hide the next. */
record StateCheck(Workspace workspace, Chart chart) {
  static final String RESTORE = "repair it, or restore it from version control";
  static final String AGENTS = ".specify/agents";

  /** Those that a project is loaded from. */
  private static final List<String> SOURCES =
      List.of(
          Pin.FILE,
          IntegrationStatus.STATE_FILE,
          ".specify/init-options.json",
          ".specify/extensions/.registry",
          ".specify/presets/.registry",
          HookFile.FILE);

  /** No part of a project as it is loaded, but a sync reads them and joins their conflicts too. */
  private static final List<String> REGISTRIES =
      List.of(
          BundleRecords.FILE,
          InstalledKind.WORKFLOW.registryFile(),
          InstalledKind.STEP_TYPE.registryFile());

  private static final List<String> OTHERS =
      List.of("feature.json", "integration-events.yml", "memory/.constitution-template.json");

  private static final List<String> CATALOGS =
      List.of("extension", "preset", "integration", "workflow", "step", "bundle");

  /**
   * @param project as far as the sound files describe it
   * @param complete whether no damaged file had to be left out of it
   * @param registriesSound whether those of workflows, step types and bundles can be read
   */
  record Result(Optional<Project> project, boolean complete, boolean registriesSound) {}

  Result run() {
    StateFiles state = new StateFiles(workspace);
    OTHERS.forEach(name -> isSound(".specify/" + name, state::read));
    for (String kind : CATALOGS) {
      isSound(
          ".specify/" + kind + "-catalogs.yml",
          file ->
              new CatalogConfig(file, state.read(file))
                  .sources(workspace.root(), CatalogSource.Scope.PROJECT));
    }
    chart.attempt(
        AGENTS,
        () ->
            workspace.tree().folder(AGENTS).names().stream()
                .filter(name -> name.endsWith(".yml"))
                .forEach(name -> isSound(AGENTS + "/" + name, state::read)));
    // What fails with every file left out is the fault of none of them.
    boolean loadable = load(SOURCES).isPresent();
    List<String> damaged = new ArrayList<>();
    for (String file : SOURCES) {
      if (!isSound(file, loadable ? this::loadAlone : state::read)) {
        damaged.add(file);
      }
    }
    Optional<Project> project = loadable ? load(damaged) : Optional.empty();
    return new Result(project, project.isPresent() && damaged.isEmpty(), checkRegistries(state));
  }

  private boolean checkRegistries(StateFiles state) {
    boolean sound = isSound(BundleRecords.FILE, file -> BundleRecords.read(state));
    for (InstalledKind kind : InstalledKind.values()) {
      sound &= isSound(kind.registryFile(), file -> new WorkflowLibrary(workspace).registry(kind));
    }
    return sound;
  }

  /** The finding for a file that its reader has refused. */
  static Finding describe(Workspace workspace, Code code, String file, UserError failure) {
    if (failure.problem().equals(StateFiles.tooNew(file).problem())) {
      return Finding.error(
          Code.STATE_TOO_NEW,
          file,
          "it was written by a newer version of specify",
          "update specify; `specify self upgrade` says how");
    }
    if (hasMergeMarkers(workspace, file)) {
      return Finding.error(
          Code.STATE_CONFLICTED,
          file,
          "it has the markers of an unfinished merge",
          SOURCES.contains(file) || REGISTRIES.contains(file) || code == Code.LEDGER_DAMAGED
              ? "run `specify sync`, which resolves the conflict"
              : "resolve the conflict in an editor, then run `specify sync`");
    }
    boolean generic = failure.problem().equals(StateFiles.damaged(file, "").problem());
    return generic
        ? Finding.error(code, file, failure.reason().orElse(failure.problem()), RESTORE)
        : Finding.error(code, file, failure.summary(), failure.hint().orElse(RESTORE));
  }

  private boolean isSound(String file, Consumer<String> reader) {
    try {
      reader.accept(file);
      return true;
    } catch (UserError failure) {
      Finding finding = describe(workspace, Code.STATE_DAMAGED, file, failure);
      chart.add(finding);
      if (finding.code() == Code.STATE_TOO_NEW) {
        chart.forbidRepairs("update specify");
      }
      return false;
    }
  }

  private void loadAlone(String file) {
    store(SOURCES.stream().filter(other -> !other.equals(file)).toList()).load();
  }

  private Optional<Project> load(List<String> without) {
    List<Project> loaded = new ArrayList<>();
    chart.attempt(".specify", () -> loaded.add(store(without).load()));
    return loaded.stream().findFirst();
  }

  private ProjectStore store(List<String> without) {
    StateFiles state = new StateFiles(workspace);
    without.forEach(state::ignore);
    return new ProjectStore(workspace, state);
  }

  private static boolean hasMergeMarkers(Workspace workspace, String file) {
    try {
      return workspace.find(file).map(Blob::text).filter(UnfinishedMerge::isIn).isPresent();
    } catch (UserError unreadable) {
      return false;
    }
  }
}
