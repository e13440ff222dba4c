package dev.specify.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Builds an extension or preset, and writes it as a folder or an archive. */
public final class Pack {
  private static final AtomicInteger COPIES = new AtomicInteger();

  private final String kind;
  private final String id;
  private final Map<String, List<String>> provides = new LinkedHashMap<>();
  private final Map<String, byte[]> files = new TreeMap<>();
  private final StringBuilder hooks = new StringBuilder();
  private UnaryOperator<String> tweak = UnaryOperator.identity();
  private String version = "1.0.0";

  private Pack(String kind, String id) {
    this.kind = kind;
    this.id = id;
  }

  public static Pack extension(String id) {
    return new Pack("extension", id);
  }

  /** An extension with the one command `speckit.<id>.run`. */
  public static Pack simple(String id) {
    return extension(id)
        .command("run", "---\ndescription: Run " + id + "\n---\nRun " + id + " on $ARGUMENTS.\n");
  }

  public static Pack preset(String id) {
    return new Pack("preset", id);
  }

  public String kind() {
    return kind;
  }

  public String id() {
    return id;
  }

  public String version() {
    return version;
  }

  public Pack version(String text) {
    version = text;
    return this;
  }

  public Pack command(String name, String text, String... aliases) {
    String file = "commands/" + name + ".md";
    provide(
        "commands",
        "{name: speckit."
            + id
            + "."
            + name
            + ", file: "
            + file
            + ", aliases: "
            + List.of(aliases)
            + "}");
    return file(file, text);
  }

  /** A preset's entry. */
  public Pack layer(String type, String name, String strategy, String text) {
    String file = type + "s/" + name + (type.equals("script") ? ".sh" : ".md");
    provide(
        "templates",
        "{type: "
            + type
            + ", name: "
            + name
            + ", file: "
            + file
            + (strategy.isEmpty() ? "" : ", strategy: " + strategy)
            + "}");
    return file(file, text);
  }

  public Pack config(String text) {
    provide("config", "{name: " + id + "-config.yml, template: config-template.yml}");
    return file("config-template.yml", text);
  }

  /** A hook to `speckit.<id>.run`, with more keys in flow style. */
  public Pack hook(String event, String keys) {
    hooks.append("  " + event + ": {command: speckit." + id + ".run, " + keys + "}\n");
    return this;
  }

  public Pack provide(String list, String entry) {
    provides.computeIfAbsent(list, key -> new ArrayList<>()).add(entry);
    return this;
  }

  public Pack file(String path, String text) {
    return file(path, text.getBytes(UTF_8));
  }

  public Pack file(String path, byte[] bytes) {
    files.put(path, bytes);
    return this;
  }

  /** Changes the manifest's text. */
  public Pack tweak(UnaryOperator<String> change) {
    UnaryOperator<String> earlier = tweak;
    tweak = text -> change.apply(earlier.apply(text));
    return this;
  }

  public String manifest() {
    StringBuilder text =
        new StringBuilder("schema_version: \"1.0\"\n" + kind + ":\n  id: " + id + "\n");
    text.append(
        "  name: The "
            + id
            + " package\n  version: \""
            + version
            + "\"\n  description: About "
            + id
            + "\n");
    text.append("requires:\n  speckit_version: \">=0.1.0\"\nprovides:\n");
    provides.forEach(
        (list, entries) ->
            text.append("  " + list + ":\n    - " + String.join("\n    - ", entries) + "\n"));
    return tweak.apply(text + (hooks.isEmpty() ? "" : "hooks:\n" + hooks));
  }

  public Map<String, byte[]> files(String prefix) {
    Map<String, byte[]> all =
        new TreeMap<>(Map.of(prefix + kind + ".yml", manifest().getBytes(UTF_8)));
    files.forEach((path, bytes) -> all.put(prefix + path, bytes));
    return all;
  }

  /** Writes it to `sources/<id>`, in place of any earlier version. */
  public Path folderIn(Path base) {
    Path folder = base.resolve("sources/" + id);
    Sandbox.deleteTree(folder);
    files("").forEach((path, bytes) -> Sandbox.write(folder.resolve(path), bytes));
    return folder;
  }

  public Path zipIn(Path base, String prefix) {
    return zip(base, files(prefix));
  }

  public static Path zip(Path base, Map<String, byte[]> entries) {
    Path archive = base.resolve("package-" + COPIES.incrementAndGet() + ".zip");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    return archive;
  }

  public static Path tar(Path base, Map<String, byte[]> entries, TarArchiveEntry... special) {
    Path archive = base.resolve("package-" + COPIES.incrementAndGet() + ".tar.gz");
    try (TarArchiveOutputStream tar =
        new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(archive)))) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
        entry.setSize(file.getValue().length);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
      for (TarArchiveEntry entry : special) {
        tar.putArchiveEntry(entry);
        tar.closeArchiveEntry();
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    return archive;
  }
}
