package dev.specify.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Gathers the files of a folder or archive, within the limits and without trusting their names. */
final class Intake {
  static final int MAX_ENTRIES = 20_000;
  static final long MAX_BYTES = 200L << 20;
  private static final Set<String> LITTER =
      Set.of("__MACOSX", ".DS_Store", "__pycache__", ".specify-dev", ".composed");
  private static final int MAX_NAME_BYTES = 255;
  private static final int MAX_PATH_BYTES = 2048;

  private final String source;
  private final String separator;
  private final Consumer<String> warnings;
  private final SortedMap<String, Blob> files = new TreeMap<>();
  private int entries;
  private long bytes;

  /**
   * @param source how messages name the folder or archive
   * @param separator what stands between that and the path of a file in it
   */
  Intake(String source, String separator, Consumer<String> warnings) {
    this.source = source;
    this.separator = separator;
    this.warnings = warnings;
  }

  /** Counts an entry and returns its path, or nothing for one that is never part of a package. */
  Optional<String> admit(String name) {
    if (++entries > MAX_ENTRIES) {
      throw tooLarge("it has more than 20,000 entries");
    }
    String path = SafePath.tidy(name);
    List<String> parts = List.of(path.split("/"));
    boolean litter = parts.stream().anyMatch(Intake::isLitter);
    if (path.startsWith("/")
        || parts.contains("..")
        || (!litter && !path.isEmpty() && !SafePath.isSafe(path))) {
      throw refuse("the entry `" + name + "` leads outside its folder");
    }
    if (path.getBytes(UTF_8).length > MAX_PATH_BYTES
        || parts.stream().anyMatch(part -> part.getBytes(UTF_8).length > MAX_NAME_BYTES)) {
      throw refuse("the name of the entry `" + path.substring(0, 60) + "…` is too long");
    }
    return litter || path.isEmpty() ? Optional.empty() : Optional.of(path);
  }

  /** Refuses early what says that it is too large. What it says is not relied on. */
  void expect(long size) {
    if (size > MAX_BYTES - bytes) {
      throw tooLarge("it unpacks to more than 200 MiB");
    }
  }

  void add(String path, InputStream content, boolean executable) throws IOException {
    byte[] data = content.readNBytes((int) (MAX_BYTES - bytes) + 1);
    expect(data.length);
    bytes += data.length;
    if (files.put(path, Blob.of(data, source + separator + path, executable)) != null) {
      throw refuse("it has two entries named `" + path + "`");
    }
  }

  void skipLink(String path) {
    warnings.accept(source + separator + path + ": skipped, because it is a link or special file");
  }

  FileTree finish() {
    for (String path : files.keySet()) {
      if (!files.subMap(path + "/", path + "0").isEmpty()) {
        throw refuse("`" + path + "` is both a file and a folder in it");
      }
    }
    return FileTree.of(files);
  }

  static boolean isLitter(String name) {
    return SafePath.isGitFolder(name) || LITTER.contains(name);
  }

  private UserError refuse(String reason) {
    return new UserError(
        "cannot use `" + source + "`", reason, "get a sound copy from the package's author");
  }

  private UserError tooLarge(String reason) {
    return new UserError(
        "`" + source + "` is too large for a package",
        reason,
        "install from a folder or archive that holds only the package");
  }
}
