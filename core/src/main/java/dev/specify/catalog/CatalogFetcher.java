package dev.specify.catalog;

import dev.specify.http.Download;
import dev.specify.http.Downloader;
import dev.specify.http.Fetch;
import dev.specify.http.Progress;
import dev.specify.http.Urls;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.io.File;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gets the present content of a catalog, or failing that its last good copy. */
final class CatalogFetcher {
  private static final long MAX_BYTES = 32L << 20;
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** Nothing is installed from a default catalog, so an hour-old copy is good enough to search. */
  private static final Duration DEFAULT_CATALOG_LIFE = Duration.ofHours(1);

  /**
   * @param snapshot null if there is not even an old copy
   * @param failure why there is no current copy; otherwise null
   */
  record Fetched(
      CatalogSource source,
      @Nullable Snapshot snapshot,
      @Nullable UserError failure,
      Duration age) {}

  private final CatalogKind kind;
  private final Function<CatalogSource, Optional<Blob>> shipped;
  private final Environment environment;
  private final Downloader downloader;

  CatalogFetcher(
      CatalogKind kind,
      Function<CatalogSource, Optional<Blob>> shipped,
      Environment environment,
      Downloader downloader) {
    this.shipped = shipped;
    this.kind = kind;
    this.environment = environment;
    this.downloader = downloader;
  }

  Fetched fetch(CatalogSource source) {
    Optional<Blob> own = shipped.apply(source);
    if (own.isPresent()) {
      return current(source, Snapshot.of(kind, own.get(), ""));
    }
    boolean web = Urls.isWeb(source.url());
    CatalogCache cache =
        new CatalogCache(
            environment, kind, web ? source.url() : source.base() + "\n" + source.url());
    Snapshot cached = cache.read().orElse(null);
    if (cached != null
        && !source.scope().isConfigured()
        && cache.age().compareTo(DEFAULT_CATALOG_LIFE) < 0) {
      return current(source, cached);
    }
    try {
      Download download = web ? download(source, cached) : readLocal(source, cached);
      Blob body = download.body();
      if (cached != null && (body == null || cached.isOf(body))) {
        if (body == null || cached.validator().equals(download.validator())) {
          cache.markCurrent();
        } else {
          cache.write(cached.with(download.validator()));
        }
        return current(source, cached);
      }
      Snapshot fresh = Snapshot.of(kind, Objects.requireNonNull(body), download.validator());
      cache.write(fresh);
      return current(source, fresh);
    } catch (UserError failure) {
      return new Fetched(source, cached, failure, cache.age());
    }
  }

  private Download download(CatalogSource source, @Nullable Snapshot cached) {
    return downloader.get(
        new Fetch(
            source.url(),
            MAX_BYTES,
            TIMEOUT,
            cached == null ? "" : cached.validator(),
            Progress.NONE));
  }

  private static Download readLocal(CatalogSource source, @Nullable Snapshot cached) {
    File file = source.file().toFile();
    if (!file.isFile() || file.length() > MAX_BYTES) {
      throw new UserError(
          "`" + file + "` is not a file of at most 32 MiB", "check the catalog's path");
    }
    // As with a server: a time of change is proof only if the file could not change again within
    // it.
    boolean settled = System.currentTimeMillis() - file.lastModified() > 2000;
    String validator = settled ? file.length() + " " + file.lastModified() : "";
    boolean unchanged = settled && cached != null && cached.validator().equals(validator);
    return new Download(unchanged ? null : Blob.of(file.toPath(), file.toString()), validator, "");
  }

  private static Fetched current(CatalogSource source, Snapshot snapshot) {
    return new Fetched(source, snapshot, null, Duration.ZERO);
  }
}
