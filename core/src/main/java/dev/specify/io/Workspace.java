package dev.specify.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A folder that no relative path may leave, whether by `..` or through a link.
 *
 * <p>The one exception is the home folders that the caller names, whose paths start with `~/`.
 */
public final class Workspace {
  public static final String HOME = "~/";

  private final Path root;
  private final String label;
  private final Path home;
  private final List<String> homeFolders;
  private final Set<Path> checkedFolders = new HashSet<>();

  /** A workspace with no exception, whose files are named in messages by their full path. */
  public Workspace(Path root) {
    this(root, root + File.separator, root, List.of());
  }

  /**
   * @param homeFolders the folders outside the root that may be used, each like `~/.agent/skills`
   */
  public Workspace(Path root, Path home, List<String> homeFolders) {
    this(root, "", home, homeFolders);
  }

  private Workspace(Path root, String label, Path home, List<String> homeFolders) {
    this.root = realPath(root).orElse(root);
    this.label = label;
    this.home = home;
    this.homeFolders = List.copyOf(homeFolders);
  }

  public Path root() {
    return root;
  }

  Path home() {
    return home;
  }

  public DiskTree tree() {
    return new DiskTree(this, "");
  }

  /** Whether the path's spelling is one that {@link #resolve} accepts. */
  public boolean allows(String path) {
    return SafePath.isSafe(path)
        && (!path.startsWith(HOME)
            || homeFolders.stream().anyMatch(folder -> path.startsWith(folder + "/")));
  }

  /** The place of a path whose folders all stay inside. The last part may still be a link. */
  public Path resolve(String path) {
    if (!allows(path)) {
      throw new UserError(
          "the path `" + path + "` leads outside `" + root + "` or into .git",
          "remove it from the file that names it");
    }
    if (path.startsWith(HOME)) {
      return home.resolve(path.substring(HOME.length()));
    }
    Path file = root.resolve(path);
    requireInside(Objects.requireNonNull(file.getParent()));
    return file;
  }

  /** The place of a folder that itself stays inside. */
  public Path resolveFolder(String path) {
    return Objects.requireNonNull(resolve(SafePath.tidy(path + "/any")).getParent());
  }

  /** The file at a path, if there is one. */
  public Optional<Blob> find(String path) {
    Path file = resolve(path);
    if (!file.toFile().isFile()) {
      return Optional.empty();
    }
    if (!path.startsWith(HOME) && Files.isSymbolicLink(file) && !contains(file)) {
      throw escapingLink(file);
    }
    return Optional.of(Blob.of(file, label + path));
  }

  /** The path with links among its folders followed, so that one file has one name. */
  public String canonicalFolder(String path) {
    Path folder = resolveFolder(path);
    Path existing = folder;
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing == null || !existing.startsWith(root) || path.startsWith(HOME)) {
      return path;
    }
    Path real = realPath(existing).orElse(existing).resolve(existing.relativize(folder));
    return SafePath.tidy(root.relativize(real).toString());
  }

  /** Whether the file really is inside, with every link followed. */
  public boolean contains(Path file) {
    return realPath(file)
        .filter(real -> real.startsWith(root))
        .filter(real -> real.equals(root) || SafePath.isSafe(relative(real)))
        .isPresent();
  }

  private void requireInside(Path folder) {
    if (folder.equals(root) || checkedFolders.contains(folder)) {
      return;
    }
    requireInside(Objects.requireNonNull(folder.getParent()));
    if (Files.isSymbolicLink(folder) && !contains(folder)) {
      throw escapingLink(folder);
    }
    checkedFolders.add(folder);
  }

  /** Forgets which folders were found safe; moving a link into place can change the answer. */
  void recheck() {
    checkedFolders.clear();
  }

  private UserError escapingLink(Path link) {
    return new UserError(
        "`"
            + label
            + relative(link)
            + "` is a link that leads outside `"
            + root
            + "`, into .git or nowhere",
        "replace the link with a real file or folder");
  }

  private String relative(Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private static Optional<Path> realPath(Path file) {
    try {
      return Optional.of(file.toRealPath());
    } catch (IOException dangling) {
      return Optional.empty();
    }
  }
}
