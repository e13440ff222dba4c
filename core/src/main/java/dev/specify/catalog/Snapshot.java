package dev.specify.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.packages.Names;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * A catalog as it is cached: a line of JSON about it, the index, then each entry's JSON. A search
 * reads the index and only the entries that it shows, so a large catalog is parsed once.
 */
final class Snapshot {
  private static final int FORMAT = 1;

  private final ByteBuffer bytes;
  private final Node header;
  private final String index;
  private final int entriesStart;

  private Snapshot(ByteBuffer bytes, Node header, int indexStart) {
    this.bytes = bytes;
    this.header = header;
    int length = header.get("index_bytes").integerOr(0);
    this.index = text(bytes, indexStart, length, StandardCharsets.ISO_8859_1);
    this.entriesStart = indexStart + length;
  }

  /** Nothing if the bytes are not a whole snapshot in today's format. */
  static Optional<Snapshot> open(ByteBuffer bytes) {
    int end = 0;
    while (end < bytes.limit() && bytes.get(end) != '\n') {
      end++;
    }
    try {
      Node header = Json.parse(text(bytes, 0, end, UTF_8), "");
      long size =
          end
              + 1L
              + header.get("index_bytes").integerOr(-1)
              + header.get("entry_bytes").integerOr(-1);
      boolean whole = header.get("version").integerOr(0) == FORMAT && size == bytes.limit();
      return whole ? Optional.of(new Snapshot(bytes, header, end + 1)) : Optional.empty();
    } catch (UserError damaged) {
      return Optional.empty();
    }
  }

  static Snapshot of(CatalogKind kind, Blob catalog, String validator) {
    String text = catalog.text();
    if (text.stripLeading().startsWith("<")) {
      throw new UserError(
          "`" + catalog.name() + "` is a web page, not a catalog",
          "if it asks you to log in, put a token in ~/.specify/auth.json; otherwise use the address of the raw JSON file");
    }
    StringBuilder index = new StringBuilder("\n");
    ByteArrayOutputStream entries = new ByteArrayOutputStream(text.length());
    List<String> skipped = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Node rest =
        Json.scan(
            text,
            catalog.name(),
            kind.plural(),
            IndexLine.FIELDS,
            (id, fields, source) -> {
              if (fields.isMapping() && Names.isDotted(id.replace('_', '-')) && seen.add(id)) {
                byte[] json = source.getBytes(UTF_8);
                index
                    .append(IndexLine.of(id, fields, entries.size(), json.length).text())
                    .append('\n');
                entries.writeBytes(json);
              } else if (skipped.size() < 5) {
                skipped.add(id);
              }
            });
    if (!rest.has("schema_version") || !rest.get(kind.plural()).isMapping()) {
      throw new UserError(
          "`" + catalog.name() + "` is not a catalog of " + kind.plural(),
          "it needs `schema_version` and an `" + kind.plural() + "` mapping",
          "check the address; `specify catalog build` makes such a file");
    }
    Node header =
        Node.mapping()
            .with("version", FORMAT)
            .with("validator", validator)
            .with("fingerprint", fingerprint(catalog))
            .with("skipped", Node.texts(skipped))
            .with("index_bytes", index.length())
            .with("entry_bytes", entries.size());
    byte[] first = (Json.writeLine(header) + "\n").getBytes(UTF_8);
    ByteBuffer bytes = ByteBuffer.allocate(first.length + index.length() + entries.size());
    bytes
        .put(first)
        .put(index.toString().getBytes(StandardCharsets.ISO_8859_1))
        .put(entries.toByteArray());
    return new Snapshot(bytes.flip(), header, first.length);
  }

  ByteBuffer bytes() {
    return bytes.duplicate();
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
    return Json.parse(text(bytes, entriesStart + line.offset(), line.length(), UTF_8), line.id());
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
