package dev.specify.doctor;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.DiskTree;
import dev.specify.io.Environment;
import dev.specify.io.Text;
import dev.specify.io.Workspace;
import dev.specify.packages.Contents;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the shell scripts that would not start. Mending one keeps any edit to it. */
record ScriptCheck(Workspace workspace, Chart chart) {
  void run() {
    Set<String> folders = new TreeSet<>(Set.of(".specify/scripts"));
    for (PackageKind kind : PackageKind.values()) {
      // The registry that names them may be the very file that is damaged.
      chart.attempt(
          kind.folder(),
          () -> {
            DiskTree shelf = workspace.tree().folder(kind.folder());
            shelf.names().stream()
                .filter(name -> Names.isSlug(name) && shelf.isFolder(name))
                .forEach(name -> folders.add(kind.folder() + "/" + name));
          });
    }
    folders.forEach(folder -> chart.attempt(folder, () -> checkFolder(folder)));
  }

  private void checkFolder(String folder) {
    workspace
        .tree()
        .folder(folder)
        .files()
        .forEach(
            (name, file) -> {
              if ((name.endsWith(".sh") || name.endsWith(".bash")) && !Contents.isLitter(name)) {
                chart.attempt(folder + "/" + name, () -> check(folder + "/" + name, file));
              }
            });
  }

  private void check(String path, Blob file) {
    byte[] unix = Text.withUnixLineEnds(file.bytes());
    // One with no `#!` line is sourced, not started.
    boolean program = unix.length > 1 && unix[0] == '#' && unix[1] == '!';
    List<Finding> faults = new ArrayList<>();
    if (program && !file.isExecutable() && !Environment.WINDOWS) {
      faults.add(
          Finding.error(
              Code.SCRIPT_NOT_EXECUTABLE,
              path,
              "it lacks the execute bit",
              "run `chmod +x` on the file that this link leads to"));
    }
    if (unix.length < file.bytes().length) {
      faults.add(
          Finding.error(
              Code.SCRIPT_CRLF,
              path,
              "it has Windows line ends, which a shell cannot run",
              "save the file that this link leads to with LF line ends"));
    }
    if (Files.isSymbolicLink(workspace.resolve(path))) {
      // Writing here would replace the link.
      faults.forEach(chart::add);
    } else if (!faults.isEmpty()) {
      faults.forEach(fault -> chart.add(fault.asFixable()));
      chart.repair(new Change(path, Blob.of(unix, path, program || file.isExecutable())));
    }
  }
}
