package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.packages.Contents;
import dev.specify.packages.Finding;
import dev.specify.packages.Inspection;
import dev.specify.packages.PackageKind;
import dev.specify.packages.PackageLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Gathers what a catalog is built from: archives as they are, and the folders of packages and
 * workflows packed.
 */
public final class ArtifactSearch {
  /** Enough for `extensions/<id>`; a manifest further down is somebody's fixture. */
  private static final int MAX_DEPTH = 2;

  private final Consumer<String> warnings;
  private final List<Release> artifacts = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  /** What was found, and what is wrong with the folders among it. */
  public record Result(List<Release> artifacts, Report report) {}

  private ArtifactSearch(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * @param output its archives count too: they were published earlier
   */
  public static Result in(Path folder, String typed, Path output, Consumer<String> warnings) {
    if (!Files.isDirectory(folder)) {
      throw new UserError(
          "there is no folder `" + typed + "`",
          "give the folder that holds your archives or package folders");
    }
    ArtifactSearch search = new ArtifactSearch(warnings);
    Stream.of(output, folder).distinct().forEach(search::addArchives);
    search.addFolders(folder, typed, 0);
    if (search.artifacts.isEmpty() && search.findings.isEmpty()) {
      throw new UserError(
          "`" + typed + "` holds no package",
          "put the folders of packages or workflows in it, or archives from `specify extension pack --output`");
    }
    return new Result(List.copyOf(search.artifacts), new Report(search.findings));
  }

  private void addArchives(Path folder) {
    for (String name : visibleNames(folder)) {
      Path file = folder.resolve(name);
      if (name.endsWith(WorkflowArtifact.SUFFIX) && Files.isRegularFile(file)) {
        artifacts.add(WorkflowArtifact.open(file, name, warnings));
      } else if (name.matches("(?i).*\\.(zip|tgz|tar\\.gz)") && Files.isRegularFile(file)) {
        Contents contents = PackageLoader.archiveOfAnyKind(file, name, warnings);
        // It is released already, so it need only install; it is too late for more.
        Inspection.warningsOrFail(contents).forEach(warning -> warnings.accept(warning.describe()));
        artifacts.add(
            new Artifact(contents, name, Blob.of(Blob.of(file, name).bytes(), name, false)));
      }
    }
  }

  private void addFolders(Path folder, String label, int depth) {
    List<PackageKind> kinds =
        Stream.of(PackageKind.values())
            .filter(kind -> Files.isRegularFile(folder.resolve(kind.manifestName())))
            .toList();
    for (PackageKind kind : kinds) {
      Validation validation = Validation.of(kind, folder, label);
      findings.addAll(validation.report().findings());
      validation.contents().map(Artifact::pack).ifPresent(artifacts::add);
    }
    if (kinds.isEmpty() && Files.isRegularFile(folder.resolve(WorkflowArtifact.MANIFEST))) {
      addWorkflow(folder, label);
    } else if (kinds.isEmpty() && depth < MAX_DEPTH) {
      for (String name : visibleNames(folder)) {
        addFolders(folder.resolve(name), label.replaceFirst("/*$", "/") + name, depth + 1);
      }
    }
  }

  private void addWorkflow(Path folder, String label) {
    try {
      artifacts.add(WorkflowArtifact.pack(folder, label, warnings));
    } catch (UserError invalid) {
      findings.add(Finding.of(label.replaceFirst("/*$", "/") + WorkflowArtifact.MANIFEST, invalid));
    }
  }

  private static List<String> visibleNames(Path folder) {
    return new Workspace(folder)
        .tree().names().stream().filter(name -> !name.startsWith(".")).toList();
  }
}
