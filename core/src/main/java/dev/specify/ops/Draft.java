package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.DiskTree;
import dev.specify.io.FileTree;
import dev.specify.io.StateFiles;
import dev.specify.io.Workspace;
import dev.specify.project.Project;
import dev.specify.render.Output;
import dev.specify.sync.ChangeSet;
import dev.specify.sync.Ledger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** What a step asks for besides a changed project: files of the user's, and things to tell. */
public final class Draft {
  private final Workspace workspace;
  private final List<Change> writes = new ArrayList<>();
  private final Set<String> toBackUp = new TreeSet<>();
  private final List<ChangeSet.Conflict> conflicts = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<BiConsumer<Project, Output>> checks = new ArrayList<>();
  private final List<String> offers = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Draft(Workspace workspace) {
    this.workspace = workspace;
  }

  Workspace workspace() {
    return workspace;
  }

  Optional<Blob> read(String path) {
    return workspace.find(path);
  }

  DiskTree tree(String folder) {
    return workspace.tree().folder(folder);
  }

  /** What the steps so far have asked to have at a path. */
  Optional<Blob> written(String path) {
    return writes.stream()
        .filter(change -> change.path().equals(path))
        .reduce((earlier, later) -> later)
        .map(Change::content);
  }

  /** A folder as the steps so far would leave it. */
  FileTree treeAfterWrites(String folder) {
    Map<String, Blob> files = new HashMap<>(tree(folder).files());
    for (Change change : writes) {
      if (change.path().startsWith(folder + "/")) {
        files.compute(
            change.path().substring(folder.length() + 1), (path, old) -> change.content());
      }
    }
    return FileTree.of(files);
  }

  StateFiles stateFiles() {
    return new StateFiles(workspace);
  }

  void delete(String path) {
    writes.add(Change.delete(path));
  }

  /** Of several changes to one path, the last counts. */
  void write(String path, Blob content) {
    writes.add(new Change(path, content));
  }

  /** Saves a copy of a file as it is now, in the same transaction. */
  void backUp(String path) {
    toBackUp.add(path);
  }

  /** Files of the user's that are in the way. A preview lists them, and a change stops. */
  List<ChangeSet.Conflict> conflicts() {
    return conflicts;
  }

  Ledger sharedLedger() {
    return new Ledger(workspace, Set.of(Output.SHARED));
  }

  /** Notes an edited core file that could become an override. */
  void offer(String path) {
    offers.add(path);
  }

  List<String> offers() {
    return offers;
  }

  /** For a warning that takes the rendered project to find. */
  void afterRendering(BiConsumer<Project, Output> check) {
    checks.add(check);
  }

  List<BiConsumer<Project, Output>> checks() {
    return checks;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void note(String note) {
    notes.add(note);
  }

  List<Change> writes() {
    return writes;
  }

  Set<String> toBackUp() {
    return toBackUp;
  }

  List<String> warnings() {
    return warnings;
  }

  List<String> notes() {
    return notes;
  }
}
