package dev.specify.build;

import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.io.Json;
import dev.specify.io.RunLock;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.io.WholeFile;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A feature's part of `.specify/builds/`: the checkpoints, and a numbered folder for each run. */
final class BuildFolder {
  static final String PATH = ".specify/builds";

  private final Path root;
  private final Path builds;
  private final String name;
  private final Disk disk;
  private @Nullable Path run;

  BuildFolder(Path root, Feature.Place place, Disk disk) {
    this.root = root;
    this.builds = root.resolve(PATH);
    this.name = plainName(place.path().replaceFirst("^specs/", ""));
    this.disk = disk;
    for (Path folder :
        List.of(builds, builds.resolve(name), checkpointFolder(), privateRepository())) {
      if (Files.isSymbolicLink(folder)) {
        throw new UserError("`" + shown(folder) + "` is a link", "delete it");
      }
    }
  }

  /** Fit for both a file and a branch. */
  static String plainName(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}_-]", "-");
  }

  String name() {
    return name;
  }

  /** One for the whole project: builds of two features would work on the same files too. */
  RunLock lock() {
    keepIgnored();
    return RunLock.tryAcquire(builds.resolve(".lock"))
        .orElseThrow(
            () ->
                new UserError(
                    "another `specify build` is running in this project",
                    "wait for it to end, or stop it"));
  }

  Path heartbeat() {
    return builds.resolve(name).resolve("alive");
  }

  Path privateRepository() {
    return builds.resolve(".snapshots");
  }

  Path scratchIndex(String task) {
    return checkpointFolder().resolve(plainName(task) + ".index");
  }

  List<Checkpoint> checkpoints() {
    return FeatureReader.names(checkpointFolder()).stream()
        .filter(it -> it.endsWith(".json"))
        .map(checkpointFolder()::resolve)
        .map(it -> Checkpoint.read(Blob.of(it, shown(it))))
        .toList();
  }

  void save(Checkpoint checkpoint) {
    keepIgnored();
    WholeFile.write(fileOf(checkpoint), Json.write(checkpoint.toNode()), disk);
  }

  void forget(Checkpoint checkpoint) {
    try {
      disk.delete(fileOf(checkpoint));
    } catch (IOException cause) {
      throw UserError.of("cannot delete `" + shown(fileOf(checkpoint)) + "`", cause);
    }
  }

  /** Where this run keeps the records of the task's present attempt. */
  synchronized Path records(Checkpoint checkpoint) {
    keepIgnored();
    if (run == null) {
      int last =
          FeatureReader.names(builds.resolve(name)).stream()
              .filter(it -> it.matches("run-\\d{1,9}"))
              .mapToInt(it -> Integer.parseInt(it.substring("run-".length())))
              .max()
              .orElse(0);
      run = builds.resolve(name).resolve(String.format(Locale.ROOT, "run-%03d", last + 1));
    }
    return create(run.resolve(plainName(checkpoint.task)).resolve("attempt-" + checkpoint.attempt));
  }

  synchronized Optional<String> run() {
    return Optional.ofNullable(run).map(this::shown);
  }

  String shown(Path path) {
    return SafePath.relative(root, path);
  }

  private static Path create(Path folder) {
    try {
      return Files.createDirectories(folder);
    } catch (IOException cause) {
      throw UserError.of("cannot create `" + folder + "`", cause);
    }
  }

  /** Looked at again and again, since an agent may have run `git clean`. */
  private synchronized void keepIgnored() {
    if (!Files.exists(builds.resolve(".gitignore"))) {
      WholeFile.write(builds.resolve(".gitignore"), "*\n", disk);
    }
  }

  private Path checkpointFolder() {
    return builds.resolve(name).resolve("unfinished");
  }

  private Path fileOf(Checkpoint checkpoint) {
    return checkpointFolder().resolve(plainName(checkpoint.task) + ".json");
  }
}
