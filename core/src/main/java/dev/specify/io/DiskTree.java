package dev.specify.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A folder on disk. A link is followed only to a file inside the workspace. */
public final class DiskTree implements FileTree {
  private final Workspace workspace;
  private final String prefix;

  DiskTree(Workspace workspace, String prefix) {
    this.workspace = workspace;
    this.prefix = prefix;
  }

  @Override
  public Optional<Blob> find(String path) {
    return SafePath.isSafe(path) ? workspace.find(prefix + path) : Optional.empty();
  }

  @Override
  public SortedMap<String, Blob> files() {
    SortedMap<String, Blob> files = new TreeMap<>();
    for (String path : entries()) {
      if (!isStrayLink(path)) {
        find(path).ifPresent(blob -> files.put(path, blob));
      }
    }
    return files;
  }

  @Override
  public DiskTree folder(String path) {
    return new DiskTree(workspace, prefix + path + "/");
  }

  @Override
  public SortedSet<String> names() {
    Path folder = prefix.isEmpty() ? workspace.root() : workspace.resolveFolder(prefix);
    SortedSet<String> names = new TreeSet<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        entries.forEach(entry -> names.add(entry.getFileName().toString()));
      } catch (IOException cause) {
        throw UserError.of("cannot list `" + folder + "`", cause);
      }
    }
    names.removeIf(name -> !SafePath.isSafe(name));
    return names;
  }

  /** The paths of everything but folders, links included. */
  public List<String> entries() {
    List<String> found = new ArrayList<>();
    for (String name : names()) {
      if (isFolder(name)) {
        folder(name).entries().forEach(path -> found.add(name + "/" + path));
      } else {
        found.add(name);
      }
    }
    return found;
  }

  /** Whether the path is a real folder, not a link to one. */
  public boolean isFolder(String path) {
    return Files.isDirectory(workspace.resolve(prefix + path), NOFOLLOW_LINKS);
  }

  /** Whether the path is a link to anything but a file inside the workspace. */
  public boolean isStrayLink(String path) {
    Path file = workspace.resolve(prefix + path);
    return Files.isSymbolicLink(file) && !(Files.isRegularFile(file) && workspace.contains(file));
  }
}
