package dev.specify.ops;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.CatalogSource;
import dev.specify.catalog.Catalogs;
import dev.specify.catalog.PackageFetcher;
import dev.specify.http.Downloader;
import dev.specify.http.Progress;
import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The catalogs of one kind, and the means to download what they list. */
final class Supply {
  private final CatalogKind kind;
  private final Environment environment;
  private final Path project;
  private final Consumer<String> warnings;
  private final Downloader downloader;
  private final PackageFetcher fetcher;
  private @Nullable Catalogs catalogs;

  Supply(
      CatalogKind kind,
      Environment environment,
      Path project,
      Consumer<String> warnings,
      Function<String, Progress> progress) {
    this.kind = kind;
    this.environment = environment;
    this.project = project;
    this.warnings = warnings;
    this.downloader = new Downloader(environment, warnings);
    this.fetcher = new PackageFetcher(downloader, progress);
  }

  PackageFetcher fetcher() {
    return fetcher;
  }

  /** Read at the first need, which a path or a bundled id never has. */
  Catalogs catalogs() {
    if (catalogs == null) {
      catalogs = new Catalogs(kind, environment, Optional.of(project), downloader, warnings);
    }
    return catalogs;
  }

  /**
   * @param bundled whether it ships with the program, and so needs no network
   * @param noun what messages call one
   */
  CatalogEntry lookUp(String idOrName, boolean bundled, List<CatalogSource> among, String noun) {
    return catalogs()
        .find(idOrName, bundled ? among.subList(0, 1) : among)
        .orElseThrow(
            () ->
                new UserError(
                    "there is no " + noun + " `" + idOrName + "` in the catalogs in use",
                    catalogs().suggest(idOrName)
                        + "try `specify "
                        + kind.command()
                        + " search`, or give a path such as ./"
                        + idOrName));
  }
}
