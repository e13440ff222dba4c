package dev.specify.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.packages.Names;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * A catalog as it is cached: a line of JSON about it, the index, then the catalog's own JSON. A
 * search reads the index and only the entries that it shows, so a large catalog is parsed once.
 */
final class Snapshot {
  private static final int FORMAT = 2;

  private final Node header;
  private final String index;
  private final ByteBuffer entries;

  private Snapshot(Node header, String index, ByteBuffer entries) {
    this.header = header;
    this.index = index;
    this.entries = entries;
  }

  /** Nothing if the bytes are not a whole snapshot in today's format. */
  static Optional<Snapshot> open(ByteBuffer bytes) {
    int end = 0;
    while (end < bytes.limit() && bytes.get(end) != '\n') {
      end++;
    }
    try {
      Node header = Json.parse(text(bytes, 0, end, UTF_8), "");
      int indexBytes = header.get("index_bytes").integerOr(-1);
      int entryBytes = header.get("entry_bytes").integerOr(-1);
      if (header.get("version").integerOr(0) != FORMAT
          || end + 1L + indexBytes + entryBytes != bytes.limit()) {
        return Optional.empty();
      }
      String index = text(bytes, end + 1, indexBytes, StandardCharsets.ISO_8859_1);
      return Optional.of(
          new Snapshot(header, index, bytes.slice(end + 1 + indexBytes, entryBytes)));
    } catch (UserError damaged) {
      return Optional.empty();
    }
  }

  static Snapshot of(CatalogKind kind, Blob catalog, String validator) {
    Node about =
        Node.mapping()
            .with("version", FORMAT)
            .with("validator", validator)
            .with("fingerprint", fingerprint(catalog));
    byte[] raw = catalog.bytes();
    if (raw.length > 1 && raw[0] == '{' && raw[1] != 0) {
      try {
        return index(kind, raw, catalog.name(), about);
      } catch (UserError perhapsNotUtf8) {
        // Decoding megabytes is slow, so it is done only when the bytes do not parse as they are.
      }
    }
    String text = catalog.text();
    if (text.stripLeading().startsWith("<")) {
      throw new UserError(
          "`" + catalog.name() + "` is a web page, not a catalog",
          "if it asks you to log in, put a token in ~/.specify/auth.json; otherwise use the address of the raw JSON file");
    }
    return index(kind, text.getBytes(UTF_8), catalog.name(), about);
  }

  private static Snapshot index(CatalogKind kind, byte[] json, String name, Node about) {
    ByteArrayOutputStream lines = new ByteArrayOutputStream(json.length / 2);
    lines.write('\n');
    List<String> skipped = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Set<String> searched = new HashSet<>(IndexLine.FIELDS);
    searched.add("role");
    Node rest =
        Json.scan(
            json,
            name,
            kind.plural(),
            searched,
            (id, fields, start, end) -> {
              if (fields.isMapping() && Names.isDotted(id.replace('_', '-')) && seen.add(id)) {
                lines.writeBytes(IndexLine.write(id, withRoleAsTag(fields), start, end - start));
              } else if (skipped.size() < 5) {
                skipped.add(id);
              }
            });
    if (!rest.has("schema_version") || !rest.get(kind.plural()).isMapping()) {
      throw new UserError(
          "`" + name + "` is not a catalog of " + kind.plural(),
          "it needs `schema_version`, and a mapping under `" + kind.plural() + "`",
          "check the address; `specify catalog build` makes such a file");
    }
    Node header =
        about
            .with("skipped", Node.texts(skipped))
            .with("index_bytes", lines.size())
            .with("entry_bytes", json.length);
    return new Snapshot(header, lines.toString(StandardCharsets.ISO_8859_1), ByteBuffer.wrap(json));
  }

  /** A bundle is also found by the role that it is for. */
  private static Node withRoleAsTag(Node fields) {
    if (!fields.has("role")) {
      return fields;
    }
    List<Node> tags = new ArrayList<>(fields.get("tags").oneOrMany());
    tags.add(fields.get("role"));
    return fields.with("tags", Node.list(tags));
  }

  void writeTo(OutputStream out) throws IOException {
    out.write((Json.writeLine(header) + "\n").getBytes(UTF_8));
    out.write(index.getBytes(StandardCharsets.ISO_8859_1));
    Channels.newChannel(out).write(entries.duplicate());
  }

  Snapshot with(String validator) {
    return new Snapshot(header.with("validator", validator), index, entries);
  }

  String validator() {
    return header.get("validator").textOr("");
  }

  /** The first few keys of the entries that could not be used. */
  List<String> skipped() {
    return header.get("skipped").textItems();
  }

  boolean isOf(Blob catalog) {
    return header.get("fingerprint").textOr("").equals(fingerprint(catalog));
  }

  Optional<IndexLine> find(String id) {
    int at = index.indexOf("\n" + id + "\t");
    return at < 0
        ? Optional.empty()
        : Optional.of(IndexLine.parse(index.substring(at + 1, index.indexOf('\n', at + 1))));
  }

  /** The lines that have this folded text anywhere; all of them if it is empty. */
  List<IndexLine> linesWith(String text) {
    List<IndexLine> lines = new ArrayList<>();
    for (int at = index.indexOf(text, 1); at >= 0 && at < index.length(); ) {
      int end = index.indexOf('\n', at);
      lines.add(IndexLine.parse(index.substring(index.lastIndexOf('\n', at) + 1, end)));
      at = index.indexOf(text, end + 1);
    }
    return lines;
  }

  List<String> ids() {
    List<String> ids = new ArrayList<>();
    for (int at = 1; at < index.length(); at = index.indexOf('\n', at) + 1) {
      ids.add(index.substring(at, index.indexOf('\t', at)));
    }
    return ids;
  }

  Node entry(IndexLine line) {
    return Json.parse(text(entries, line.offset(), line.length(), UTF_8), line.id());
  }

  /** It only tells a changed catalog from an unchanged one, so speed matters more than strength. */
  private static String fingerprint(Blob catalog) {
    CRC32 checksum = new CRC32();
    checksum.update(catalog.bytes());
    return catalog.bytes().length + "-" + checksum.getValue();
  }

  private static String text(ByteBuffer bytes, int start, int length, Charset charset) {
    byte[] part = new byte[length];
    bytes.get(start, part);
    return new String(part, charset);
  }
}
