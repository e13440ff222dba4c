package dev.specify.io;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The templates, scripts and packages that ship inside the program. */
public final class Bundled {
  private static final String ROOT = "bundled/";

  private Bundled() {}

  /** Opened once and never closed: the JVM keeps the same file open as its class path. */
  private static final class Program {
    static final Path LOCATION = location();
    static final @Nullable ZipFile JAR = Files.isDirectory(LOCATION) ? null : open();

    private static Path location() {
      try {
        return Path.of(Bundled.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      } catch (URISyntaxException cause) {
        throw new IllegalStateException("cannot locate the program's own files", cause);
      }
    }

    private static ZipFile open() {
      try {
        return new ZipFile(LOCATION.toFile());
      } catch (IOException cause) {
        throw UserError.of("cannot read `" + LOCATION + "`", cause);
      }
    }
  }

  /** One file, by its path in the repository, such as `templates/spec-template.md`. */
  public static Optional<Blob> find(String path) {
    ZipFile jar = Program.JAR;
    if (!SafePath.isSafe(path)) {
      return Optional.empty();
    }
    Optional<Supplier<byte[]>> source =
        jar == null
            ? classesFolder().find(path).map(blob -> blob::bytes)
            : Optional.ofNullable(jar.getEntry(ROOT + path))
                .filter(entry -> !entry.isDirectory())
                .map(entry -> () -> read(jar, entry));
    return source.map(bytes -> Blob.lazy("bundled " + path, bytes));
  }

  public static Blob require(String path) {
    return find(path).orElseThrow(() -> new IllegalStateException("the build lacks " + path));
  }

  /** A whole folder. This reads the jar's index, so prefer {@link #find} for a known file. */
  public static FileTree folder(String folder) {
    ZipFile jar = Program.JAR;
    String prefix = ROOT + folder + "/";
    Collection<String> paths =
        jar == null
            ? classesFolder().folder(folder).entries()
            : jar.stream()
                .map(ZipEntry::getName)
                // The build packs these side by side, ahead of ten thousand classes.
                .dropWhile(name -> !name.startsWith(ROOT))
                .takeWhile(name -> name.startsWith(ROOT))
                .filter(name -> name.startsWith(prefix) && !name.endsWith("/"))
                .map(name -> name.substring(prefix.length()))
                .toList();
    Map<String, Blob> files = new HashMap<>();
    paths.forEach(path -> files.put(path, require(folder + "/" + path)));
    return FileTree.of(files);
  }

  private static DiskTree classesFolder() {
    return new Workspace(Program.LOCATION.resolve(ROOT)).tree();
  }

  private static byte[] read(ZipFile jar, ZipEntry entry) {
    try (InputStream in = jar.getInputStream(entry)) {
      return in.readAllBytes();
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + Program.LOCATION + "`", cause);
    }
  }
}
