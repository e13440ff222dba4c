package dev.specify.doctor;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Sha256;
import dev.specify.io.StateFiles;
import dev.specify.io.Text;
import dev.specify.io.Timestamps;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.packages.Version;
import dev.specify.render.Output;
import dev.specify.sync.Ledger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** One ledger as it is stored, whichever program wrote it. */
record LedgerFile(String owner, Node document) {
  static final String FOLDER = ".specify/integrations";
  static final String SUFFIX = ".manifest.json";

  /** How a file compares with its recorded hash. */
  enum State {
    INTACT,
    MISSING,
    MODIFIED,
    /** Its path leads outside the project. */
    INVALID
  }

  /** Nothing if there is no such file; a damaged one is an error. */
  static Optional<LedgerFile> read(Workspace workspace, String owner) {
    Node document = new StateFiles(workspace).read(Ledger.file(owner));
    if (document.isNull()) {
      return Optional.empty();
    }
    if (!document.get("files").isMapping()) {
      throw StateFiles.damaged(Ledger.file(owner), "it has no `files` mapping");
    }
    return Optional.of(new LedgerFile(owner, document));
  }

  /** The ledger that a sync would have written. A file that differs from it counts as edited. */
  static LedgerFile rebuilt(String owner, Output output) {
    Map<String, Node> hashes = new LinkedHashMap<>();
    output
        .files()
        .forEach(
            (path, file) -> {
              if (file.owners().contains(owner)) {
                hashes.put(path, Node.of(file.content().hash()));
              }
            });
    return new LedgerFile(
        owner,
        Node.mapping()
            .with("integration", owner)
            .with("version", Version.CURRENT)
            .with("installed_at", Timestamps.now())
            .with("files", Node.mapping(hashes)));
  }

  Set<String> paths() {
    return document.get("files").entries().keySet();
  }

  String hash(String path) {
    return document.get("files").get(path).textOr("");
  }

  List<String> keptFiles() {
    return document.get("kept_files").textItems();
  }

  /** This ledger, except that for some paths it says what an earlier one said. */
  LedgerFile retaining(Set<String> paths, Node earlier) {
    Map<String, Node> hashes = new TreeMap<>(document.get("files").entries());
    hashes.keySet().removeAll(paths);
    earlier
        .get("files")
        .entries()
        .forEach(
            (path, hash) -> {
              if (paths.contains(path)) {
                hashes.put(path, hash);
              }
            });
    return new LedgerFile(owner, document.with("files", Node.mapping(hashes)));
  }

  Change write() {
    return new Change(Ledger.file(owner), Blob.of(Json.write(document)));
  }

  State state(Workspace workspace, String path) {
    Path file;
    try {
      file = workspace.resolve(path);
    } catch (UserError outside) {
      return State.INVALID;
    }
    if (!Files.exists(file)) {
      return State.MISSING;
    }
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && Files.isReadable(file)
            && matches(Blob.of(file, path), hash(path))
        ? State.INTACT
        : State.MODIFIED;
  }

  private static boolean matches(Blob file, String recorded) {
    if (file.hasHash(recorded)) {
      return true;
    }
    // Spec Kit on Windows hashes CRLF, which git may since have turned into LF.
    String unix = new String(Text.withUnixLineEnds(file.bytes()), StandardCharsets.ISO_8859_1);
    return Sha256.of(unix.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1))
        .equals(recorded);
  }
}
