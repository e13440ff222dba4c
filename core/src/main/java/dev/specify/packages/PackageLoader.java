package dev.specify.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.DiskTree;
import dev.specify.io.FileTree;
import dev.specify.io.SafePath;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** Reads a package into memory, just as it will be installed. Nothing in it is run. */
public final class PackageLoader {
  private final PackageKind kind;
  private final Consumer<String> warnings;

  public PackageLoader(PackageKind kind, Consumer<String> warnings) {
    this.kind = kind;
    this.warnings = warnings;
  }

  public boolean isBundled(String id) {
    return Names.isSlug(id)
        && Bundled.find(kind.plural() + "/" + id + "/" + kind.manifestName()).isPresent();
  }

  public SortedSet<String> bundledIds() {
    return Bundled.folder(kind.plural()).names();
  }

  public Contents bundled(String id) {
    return load(Bundled.folder(kind.plural() + "/" + id), id);
  }

  /**
   * @param name how messages refer to the archive
   */
  public Contents archive(Path archive, String name) {
    return load(Archives.unpack(archive, name, warnings), name);
  }

  /** An archive of either kind: the manifest that is nearest the top decides. */
  public static Contents archiveOfAnyKind(Path archive, String name, Consumer<String> warnings) {
    FileTree files = Archives.unpack(archive, name, warnings);
    boolean preset =
        manifestDepth(files, PackageKind.PRESET) < manifestDepth(files, PackageKind.EXTENSION);
    return new PackageLoader(preset ? PackageKind.PRESET : PackageKind.EXTENSION, warnings)
        .load(files, name);
  }

  /**
   * @param project left out if it lies in the folder, as an author's trial project often does
   */
  public Contents folder(Path folder, String name, Path project) {
    return Contents.read(kind, filesIn(folder, name, project), name);
  }

  /** The files that {@link #folder} takes, whatever state the manifest is in. */
  public FileTree filesIn(Path folder, String name, Path project) {
    IgnoreRules rules = rulesOf(new Workspace(folder).tree());
    return select(everythingIn(folder, name, project, rules, warnings), name);
  }

  /** Whether a file starts as a ZIP or a tar.gz does. */
  public static boolean isArchive(Path file, String name) {
    return Archives.isArchive(file, name);
  }

  /** The files of a folder that has a manifest of some other kind, such as `workflow.yml`. */
  public static FileTree folderWith(
      String manifest, Path folder, String name, Path project, Consumer<String> warnings) {
    FileTree files =
        Files.isRegularFile(folder.resolve(manifest))
            ? everythingIn(folder, name, project, new IgnoreRules(""), warnings)
            : FileTree.of(Map.of());
    return around(manifest, files, name);
  }

  /** The files of an archive that are beside and below a manifest of some other kind. */
  public static FileTree archiveWith(
      String manifest, Path archive, String name, Consumer<String> warnings) {
    return around(manifest, Archives.unpack(archive, name, warnings), name);
  }

  private static FileTree around(String manifest, FileTree everything, String name) {
    List<String> nearest = nearestManifests(everything, manifest, ".specify");
    if (nearest.size() != 1) {
      throw new UserError(
          "`"
              + name
              + "` has "
              + (nearest.isEmpty() ? "no " + manifest : "several: " + String.join(", ", nearest)),
          "give the folder or archive that holds the one " + manifest + " you want");
    }
    Map<String, Blob> files = new HashMap<>(folderOf(nearest.get(0), everything).files());
    files.replaceAll(PackageLoader::runnable);
    return FileTree.of(files);
  }

  private static FileTree folderOf(String file, FileTree tree) {
    int slash = file.lastIndexOf('/');
    return slash < 0 ? tree : tree.folder(file.substring(0, slash));
  }

  private static FileTree everythingIn(
      Path folder, String name, Path project, IgnoreRules rules, Consumer<String> warnings) {
    Path inside = folder.relativize(project);
    String excluded = inside.toString().isEmpty() ? ".specify" : SafePath.tidy(inside.toString());
    Intake intake = new Intake(name, name.endsWith("/") ? "" : "/", warnings);
    gather(
        new Workspace(folder).tree(),
        "",
        (path, isFolder) -> path.equals(excluded) || rules.ignores(path, isFolder),
        folder,
        intake);
    return intake.finish();
  }

  private static void gather(
      DiskTree tree, String prefix, BiPredicate<String, Boolean> skip, Path root, Intake intake) {
    for (String name : tree.names()) {
      String path = prefix + name;
      boolean isFolder = tree.isFolder(name);
      if (skip.test(path, isFolder) || intake.admit(path).isEmpty()) {
        continue;
      }
      Optional<Blob> file = isFolder || tree.isStrayLink(name) ? Optional.empty() : tree.find(name);
      if (isFolder) {
        gather(tree.folder(name), path + "/", skip, root, intake);
      } else if (file.isEmpty()) {
        intake.skipLink(path);
      } else {
        try (InputStream content = Files.newInputStream(root.resolve(path))) {
          intake.expect(Files.size(root.resolve(path)));
          intake.add(path, content, file.get().isExecutable());
        } catch (IOException cause) {
          throw UserError.of("cannot read `" + file.get().name() + "`", cause);
        }
      }
    }
  }

  private Contents load(FileTree everything, String name) {
    return Contents.read(kind, select(everything, name), name);
  }

  private FileTree select(FileTree everything, String name) {
    FileTree root = packageFolder(everything, name);
    IgnoreRules rules = rulesOf(root);
    Map<String, Blob> files = new HashMap<>();
    root.files()
        .forEach(
            (path, blob) -> {
              if (!path.equals(IgnoreRules.FILE) && !rules.ignores(path, false)) {
                files.put(path, runnable(path, blob));
              }
            });
    return FileTree.of(files);
  }

  private IgnoreRules rulesOf(FileTree root) {
    boolean applies = kind == PackageKind.EXTENSION;
    return new IgnoreRules(
        root.find(IgnoreRules.FILE).filter(file -> applies).map(Blob::text).orElse(""));
  }

  /** A script saved on Windows has no execute bit, and bash chokes on its line ends and mark. */
  public static Blob runnable(String path, Blob script) {
    if (path.endsWith(".ps1")) {
      // An agent may start it from bash. Its bytes stay, since Windows PowerShell needs the mark.
      return script.hasShebang() ? script.asExecutable() : script;
    }
    if (!path.endsWith(".sh")) {
      return script;
    }
    byte[] bytes = Text.withUnixLineEnds(script.bytes());
    boolean marked = bytes.length > 2 && new String(bytes, 0, 3, UTF_8).equals("\uFEFF");
    return Blob.of(Arrays.copyOfRange(bytes, marked ? 3 : 0, bytes.length), script.name(), true);
  }

  /** The folder of the manifest that is nearest the top; deeper ones are fixtures and examples. */
  private FileTree packageFolder(FileTree everything, String name) {
    if (everything.find(kind.manifestName()).isPresent()) {
      return everything;
    }
    List<String> nearest = nearestManifests(everything, kind);
    if (nearest.size() == 1) {
      return folderOf(nearest.get(0), everything);
    }
    if (nearest.size() > 1) {
      throw new UserError(
          "`" + name + "` holds several " + kind.plural(),
          "it has " + String.join(", ", nearest),
          "unpack it if need be, and add the folder of the one you want");
    }
    throw new UserError(
        "`" + name + "` has no " + kind.manifestName(),
        nearestManifests(everything, kind.other()).isEmpty()
            ? "give the folder or archive that holds the " + kind.word() + "'s manifest"
            : "it has a "
                + kind.other().manifestName()
                + ": use `specify "
                + kind.other().word()
                + " add`");
  }

  private static int manifestDepth(FileTree tree, PackageKind kind) {
    List<String> nearest = nearestManifests(tree, kind);
    return nearest.isEmpty() ? Integer.MAX_VALUE : nearest.get(0).split("/").length;
  }

  private static List<String> nearestManifests(FileTree tree, PackageKind kind) {
    return nearestManifests(tree, kind.manifestName(), kind.folder());
  }

  /**
   * @param installed the folder of a project's installed copies, which do not count
   */
  private static List<String> nearestManifests(FileTree tree, String manifest, String installed) {
    NavigableMap<Integer, List<String>> byDepth = new TreeMap<>();
    for (String path : tree.files().keySet()) {
      String rooted = "/" + path;
      if (rooted.endsWith("/" + manifest) && !rooted.contains("/" + installed + "/")) {
        byDepth.computeIfAbsent(path.split("/").length, depth -> new ArrayList<>()).add(path);
      }
    }
    return byDepth.isEmpty() ? List.of() : byDepth.firstEntry().getValue();
  }
}
