package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes ZIP files whose hash is the same on every machine. */
final class StableZip {
  /** A ZIP holds local times. The format's very first moment would add a field in UTC. */
  private static final LocalDateTime DATE = LocalDateTime.of(1980, 2, 1, 12, 0);

  private StableZip() {}

  /** The bytes depend on the files' paths, contents and execute bits, and on nothing else. */
  static Blob of(FileTree files, String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (Map.Entry<String, Blob> file : files.files().entrySet()) {
        zip.putArchiveEntry(entry(file.getKey(), file.getValue()));
        zip.write(file.getValue().bytes());
        zip.closeArchiveEntry();
      }
    } catch (IOException cause) {
      throw new UncheckedIOException("writing to memory does not fail", cause);
    }
    return Blob.of(bytes.toByteArray(), name, false);
  }

  private static ZipArchiveEntry entry(String path, Blob content) {
    ZipArchiveEntry entry = new ZipArchiveEntry(path);
    entry.setTime(DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    entry.setUnixMode(content.isExecutable() ? 0100755 : 0100644);
    // Not compressed: what deflate puts out differs between the zlib builds that runtimes use.
    entry.setMethod(ZipArchiveEntry.STORED);
    CRC32 checksum = new CRC32();
    checksum.update(content.bytes());
    entry.setCrc(checksum.getValue());
    entry.setSize(content.bytes().length);
    return entry;
  }
}
