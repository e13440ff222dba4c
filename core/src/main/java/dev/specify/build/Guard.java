package dev.specify.build;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.specify.io.Blob;
import dev.specify.io.Disk;
import dev.specify.io.UserError;
import dev.specify.specs.Evidence;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.tasks.TaskSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps agents from the files that say what counts as done: task list, evidence and settings. */
final class Guard {
  private final Path root;
  private final String feature;
  private final Disk disk;

  /**
   * @param root of the copy of the project in which the agent works
   */
  Guard(Path root, Feature.Place place, Disk disk) {
    this.root = root;
    this.feature = place.path() + "/";
    this.disk = disk;
  }

  Map<String, Blob> read() {
    Map<String, Blob> files = new TreeMap<>();
    for (String path : present()) {
      if (Files.isRegularFile(root.resolve(path))) {
        files.put(path, Blob.of(Blob.of(root.resolve(path), path).bytes(), path, false));
      }
    }
    return files;
  }

  /** The paths that are no longer as they were. */
  List<String> changedFrom(Map<String, Blob> original) {
    Map<String, Blob> now = read();
    return Stream.concat(original.keySet().stream(), now.keySet().stream())
        .filter(this::covers)
        .filter(path -> !Arrays.equals(bytesOf(original, path), bytesOf(now, path)))
        .distinct()
        .sorted()
        .toList();
  }

  /** Puts a file back, after saving what is there below another folder. */
  void restore(String path, Map<String, Blob> original, Path keep) {
    Path file = root.resolve(path);
    try {
      Path evidence = root.resolve(feature + Evidence.FOLDER);
      if (file.startsWith(evidence) && Files.isSymbolicLink(evidence)) {
        disk.delete(evidence);
      }
      if (Files.exists(file, NOFOLLOW_LINKS)) {
        Path copy = keep.resolve(path);
        Files.createDirectories(copy.getParent());
        disk.move(file, copy);
      }
      Blob content = original.get(path);
      if (content != null) {
        Files.createDirectories(file.getParent());
        disk.create(file, content, true);
      }
    } catch (IOException cause) {
      throw UserError.of("cannot put `" + path + "` back", cause);
    }
  }

  private List<String> present() {
    return Stream.of(".specify/", feature, feature + Evidence.FOLDER + "/")
        .flatMap(it -> FeatureReader.names(root.resolve(it)).stream().map(name -> it + name))
        .filter(this::covers)
        .toList();
  }

  /** In any case of letters, as the reader finds them. */
  private boolean covers(String path) {
    return path.equals(TaskSettings.FILE)
        || (path.startsWith(feature)
            && path.substring(feature.length())
                .matches("(?i)tasks\\.md|evidence/T?-?\\d[\\w.]*\\.json"));
  }

  private static byte @Nullable [] bytesOf(Map<String, Blob> files, String path) {
    Blob file = files.get(path);
    return file == null ? null : file.bytes();
  }
}
