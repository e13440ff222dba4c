package dev.specify.project;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.packages.Contents;
import dev.specify.packages.PackageKind;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * A package's entry in `specify.lock`.
 *
 * @param hash of its content when it was installed
 * @param files the hash of each, which tells its own files from what was added or edited since
 */
public record Pin(String version, Origin origin, String hash, SortedMap<String, String> files) {
  public static final String FILE = ".specify/specify.lock";
  public static final int FORMAT = 1;

  public static Pin read(String file, Node entry) {
    UnaryOperator<String> text = key -> entry.get(key).textOr("");
    Origin.Type type =
        Arrays.stream(Origin.Type.values())
            .filter(it -> it.word().equals(text.apply("origin")))
            .findFirst()
            .orElseThrow(
                () ->
                    StateFiles.damaged(
                        file, "line " + entry.line() + ": the package has no known origin"));
    SortedMap<String, String> files = new TreeMap<>();
    entry.get("files").entries().forEach((path, hash) -> files.put(path, hash.textOr("")));
    return new Pin(
        text.apply("version"),
        new Origin(
            type, text.apply("location"), text.apply("download"), text.apply("archive_sha256")),
        text.apply("content_hash"),
        files);
  }

  public static Pin of(Contents contents, Origin origin) {
    SortedMap<String, String> files = contents.fileHashes();
    return new Pin(contents.manifest().version().toString(), origin, Contents.hashOf(files), files);
  }

  /** Whether this is the package that a registry's entry is about. */
  boolean describes(PackageKind kind, Node entry) {
    String manifest = "sha256:" + files.get(kind.manifestName());
    return version.equals(entry.get("version").textOr(""))
        && manifest.equals(entry.get("manifest_hash").textOr(manifest));
  }

  public boolean hasKnownOrigin() {
    return origin.type() != Origin.Type.UNKNOWN;
  }

  /** Whether a file has the content that was recorded for it. */
  public boolean records(String path, Blob content) {
    return content.hash().equals(files.get(path));
  }

  public Node toNode() {
    Map<String, Node> entries = new LinkedHashMap<>();
    entries.put("version", Node.of(version));
    entries.put("origin", Node.of(origin.type().word()));
    entries.put("location", Node.of(origin.location()));
    entries.put("download", Node.of(origin.download()));
    entries.put("archive_sha256", Node.of(origin.sha256()));
    entries.put("content_hash", Node.of(hash));
    entries.values().removeIf(value -> value.textOr("").isEmpty());
    Map<String, Node> hashes = new LinkedHashMap<>();
    files.forEach((path, each) -> hashes.put(path, Node.of(each)));
    return Node.mapping(entries).with("files", Node.mapping(hashes));
  }
}
