package dev.specify.authoring;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.UserError;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a new package, by path. */
public record Scaffold(SortedMap<String, Blob> files) {
  public static Scaffold of(PackageKind kind, String id) {
    if (!Names.isSlug(id) || id.startsWith("-")) {
      throw new UserError(
          "`" + id + "` cannot be an id",
          "use lower-case letters, digits and hyphens, as in `team-docs`; --dir chooses the folder");
    }
    if (kind == PackageKind.EXTENSION && Names.CORE_COMMANDS.contains(id)) {
      throw new UserError("`" + id + "` is the name of a core command", "choose another id");
    }
    String name = id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1).replace('-', ' ');
    SortedMap<String, Blob> files = new TreeMap<>();
    Bundled.folder("templates/new/" + kind.word())
        .files()
        .forEach(
            (path, file) ->
                files.put(
                    path, Blob.of(file.text().replace("{{id}}", id).replace("{{name}}", name))));
    return new Scaffold(files);
  }

  /** The folder may exist, as a fresh clone does, if none of the files is in it. */
  public void requireRoomIn(Path folder) {
    List<String> taken = files.keySet().stream().filter(path -> isTaken(folder, path)).toList();
    if (!taken.isEmpty()) {
      throw new UserError(
          "something is in the way in `" + folder + "`; nothing was written",
          "there is no room for " + String.join(", ", taken),
          "choose another id, or another folder with --dir");
    }
  }

  private static boolean isTaken(Path folder, String path) {
    Path file = folder.resolve(path);
    for (Path above = file.getParent();
        above != null && above.startsWith(folder);
        above = above.getParent()) {
      if (Files.exists(above, NOFOLLOW_LINKS) && !Files.isDirectory(above)) {
        return true;
      }
    }
    return Files.exists(file, NOFOLLOW_LINKS);
  }
}
