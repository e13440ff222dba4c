package dev.specify.scripts;

import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The file operations that the scripts share. */
final class ProjectFiles {
  private static final int MOST_LINKS = 40;

  private ProjectFiles() {}

  /**
   * Where a path leads, unless that is outside the root or in `.git`: a cloned project can hold
   * links to anywhere. A link that stays inside is followed, even if its target is yet to be made.
   */
  static Optional<Path> inside(Path root, Path path) {
    try {
      Path top = root.toRealPath();
      Path target = physical(path, MOST_LINKS);
      if (!target.startsWith(top) || target.equals(top)) {
        return Optional.empty();
      }
      for (Path part : top.relativize(target)) {
        if (SafePath.isGitFolder(part.toString())) {
          return Optional.empty();
        }
      }
      return Optional.of(target);
    } catch (IOException cannotTell) {
      return Optional.empty();
    }
  }

  /** One part at a time, because `..` after a missing folder can lead back to a link. */
  private static Path physical(Path path, int linksLeft) throws IOException {
    Path real = Objects.requireNonNull(path.getRoot());
    for (Path part : path) {
      Path next = real.resolve(part).normalize();
      if (Files.exists(next)) {
        real = next.toRealPath();
      } else if (!Files.isSymbolicLink(next)) {
        real = next;
      } else if (linksLeft > 0) {
        real = physical(real.resolve(Files.readSymbolicLink(next)), linksLeft - 1);
      } else {
        throw new IOException("too many links in " + path);
      }
    }
    return real;
  }

  /** By rename, so that a full disk cannot cut the user's text short. Keeps the permissions. */
  static void replace(Path file, byte[] content) {
    Path temporary = file.resolveSibling(file.getFileName() + "." + System.nanoTime() + ".tmp");
    try {
      makeFolderOf(file);
      try {
        if (Files.isRegularFile(file)) {
          Files.copy(file, temporary, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.write(temporary, content);
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException cause) {
      throw UserError.of("cannot write " + file, cause);
    }
  }

  static void makeFolderOf(Path file) throws IOException {
    Path folder = file.getParent();
    // createDirectories alone fails on a link to a folder.
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /** The sorted names in a folder; none if it is missing or is no folder. */
  static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : Stream.of(names).sorted().toList();
  }

  static String nameOf(Path path) {
    return Objects.toString(path.getFileName(), "");
  }
}
