package dev.specify.ops;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import dev.specify.packages.Contents;
import dev.specify.packages.Inspection;
import dev.specify.packages.PackageKind;
import dev.specify.packages.PackageLoader;
import dev.specify.project.Origin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns what the user typed into a package. This happens before the project is locked. */
public final class PackageFinder {
  private final PackageKind kind;
  private final Environment environment;
  private final Path project;
  private final PackageLoader loader;

  public PackageFinder(
      PackageKind kind, Environment environment, Path project, Consumer<String> warnings) {
    this.kind = kind;
    this.environment = environment;
    this.project = project;
    this.loader = new PackageLoader(kind, warnings);
  }

  /** A bare word is first an id, so that a folder that happens to be called `bug` is not taken. */
  public Candidate find(String typed) {
    if (loader.isBundled(typed)) {
      return bundled(typed);
    }
    boolean looksLikePath = typed.contains("/") || typed.contains("\\") || typed.contains(".");
    if (looksLikePath || Files.exists(environment.path(typed))) {
      return atPath(typed);
    }
    return findBundled(typed)
        .orElseThrow(
            () ->
                new UserError(
                    "there is no " + kind.word() + " `" + typed + "`",
                    "give a folder, a ZIP, a tar.gz, or one of the bundled ids: "
                        + String.join(", ", loader.bundledIds())));
  }

  /** The bundled package with this id or display name. */
  public Optional<Candidate> findBundled(String idOrName) {
    return allBundled().stream()
        .filter(
            it ->
                it.manifest().id().equalsIgnoreCase(idOrName)
                    || it.manifest().name().equalsIgnoreCase(idOrName))
        .findFirst();
  }

  public List<Candidate> allBundled() {
    return loader.bundledIds().stream().map(this::bundled).toList();
  }

  public Candidate atPath(String typed) {
    Path path = environment.path(typed);
    if (Files.isRegularFile(path) && path.endsWith(kind.manifestName())) {
      return atPath(typed.substring(0, typed.lastIndexOf(kind.manifestName())) + ".");
    }
    if (Files.isDirectory(path)) {
      return inspect(loader.folder(path, typed, project), origin(Origin.Type.FOLDER, path));
    }
    if (Files.isRegularFile(path)) {
      return inspect(loader.archive(path, typed), origin(Origin.Type.ARCHIVE, path));
    }
    throw new UserError(
        "there is no folder or archive `" + typed + "`",
        "check the path; it is taken from `" + environment.directory() + "`");
  }

  private Candidate bundled(String id) {
    return inspect(loader.bundled(id), new Origin(Origin.Type.BUNDLED, ""));
  }

  private Origin origin(Origin.Type type, Path path) {
    // On Windows there is no relative path to another drive.
    Path place =
        Objects.equals(path.getRoot(), project.getRoot()) ? project.relativize(path) : path;
    return new Origin(type, place.toString().isEmpty() ? "." : place.toString().replace('\\', '/'));
  }

  private static Candidate inspect(Contents contents, Origin origin) {
    return new Candidate(contents, origin, Inspection.warningsOrFail(contents));
  }
}
