package dev.specify.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.http.Download;
import dev.specify.http.Downloader;
import dev.specify.http.Fetch;
import dev.specify.http.Progress;
import dev.specify.http.Urls;
import dev.specify.io.Blob;
import dev.specify.io.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Gets a package's archive or file from the web, or from beside a local catalog, and reads it. */
public record PackageFetcher(Downloader downloader, Function<String, Progress> progress) {
  public static final long MAX_BYTES = 50L << 20;
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  /**
   * @param base what the address is relative to, if it is a path
   * @param reader takes the file, which may be gone afterwards, and its name for messages
   */
  public <T> T fetch(
      String address, Path base, Optional<Checksum> checksum, BiFunction<Path, String, T> reader) {
    if (!Urls.isWeb(address)) {
      Path file = CatalogSource.localFile(base, address);
      if (!Files.isRegularFile(file)) {
        throw new UserError("there is no archive `" + file + "`", "check the path");
      }
      checksum.ifPresent(it -> it.verify(Blob.of(file, file.toString())));
      return reader.apply(file, file.toString());
    }
    Download download =
        downloader.get(
            new Fetch(address, MAX_BYTES, TIMEOUT, "", progress.apply(Urls.redacted(address))));
    Blob archive = Objects.requireNonNull(download.body());
    if (new String(archive.bytes(), 0, Math.min(256, archive.bytes().length), UTF_8)
        .stripLeading()
        .startsWith("<")) {
      throw new UserError(
          "`" + archive.name() + "` is a web page, not an archive",
          "if it asks you to log in, put a token in ~/.specify/auth.json; otherwise use the archive's direct address");
    }
    checksum.ifPresent(it -> it.verify(archive));
    try {
      // A ZIP is read from its end, which the library can do only in a file.
      Path file = Files.createTempFile("specify", ".download");
      try {
        return reader.apply(Files.write(file, archive.bytes()), archive.name());
      } finally {
        Files.delete(file);
      }
    } catch (IOException cause) {
      throw UserError.of("cannot keep the download in a temporary file", cause);
    }
  }
}
