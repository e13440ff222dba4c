package dev.specify.ops;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogSource;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import dev.specify.packages.Contents;
import dev.specify.packages.Version;
import dev.specify.project.Installed;
import dev.specify.project.Origin;
import dev.specify.project.Pin;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Looks for a newer copy of a package at the place that it came from, and nowhere else. */
public final class UpdateCheck {
  /** A copy that differs from the installed one. Getting it may take a download. */
  public record Offer(String version, Supplier<Candidate> candidate) {}

  /**
   * @param origin null if it is not known
   * @param offer null if there is nothing newer, or no way to tell
   * @param failure why there is no way to tell; otherwise null
   */
  public record Result(
      Installed item,
      @Nullable Origin origin,
      @Nullable Offer offer,
      @Nullable UserError failure) {}

  private final PackageFinder finder;
  private final Installed item;

  private UpdateCheck(PackageFinder finder, Installed item) {
    this.finder = finder;
    this.item = item;
  }

  public static Result of(Installed item, PackageFinder finder) {
    UpdateCheck check = new UpdateCheck(finder, item);
    Origin origin = check.origin().orElse(null);
    if (origin == null) {
      UserError unknown =
          new UserError(
              "it is not known where the " + item.label() + " came from",
              "install it once more to record that: specify "
                  + item.kind().word()
                  + " add "
                  + item.id()
                  + " --force");
      return new Result(item, null, null, unknown);
    }
    try {
      return new Result(item, origin, check.offer(origin).orElse(null), null);
    } catch (UserError failure) {
      return new Result(item, origin, null, failure);
    }
  }

  /** What this program has for a bundled package, with no catalog asked. */
  static Optional<Offer> bundledOffer(Installed item, PackageFinder finder) {
    UpdateCheck check = new UpdateCheck(finder, item);
    return check.origin().filter(it -> it.type() == Origin.Type.BUNDLED).flatMap(check::fromPlace);
  }

  private Optional<Origin> origin() {
    return Optional.ofNullable(item.pin())
        .filter(Pin::hasKnownOrigin)
        .map(Pin::origin)
        .or(() -> Optional.of(new Origin(Origin.Type.BUNDLED, "")).filter(it -> wasBundled()));
  }

  /** Spec Kit records no origin, but its bundled packages are ours too. */
  private boolean wasBundled() {
    String author = item.manifest().map(it -> it.about().author()).orElse("");
    return finder.isBundled(item.id())
        && (author.equals("spec-kit-core")
            || author.equals(finder.bundled(item.id()).manifest().about().author()));
  }

  private Optional<Offer> offer(Origin origin) {
    if (origin.type() == Origin.Type.CATALOG) {
      return fromCatalog(origin);
    }
    if (origin.type() == Origin.Type.URL && !origin.sha256().isEmpty()) {
      // The user asked for these very bytes.
      return Optional.empty();
    }
    Optional<Offer> offer = fromPlace(origin);
    if (offer.isEmpty() && origin.type() == Origin.Type.BUNDLED) {
      requireNoNewerRelease();
    }
    return offer;
  }

  private Optional<Offer> fromPlace(Origin origin) {
    Candidate candidate = finder.again(item.id(), origin);
    Version version = candidate.manifest().version();
    if (compareToInstalled(version) < 0) {
      boolean bundled = origin.type() == Origin.Type.BUNDLED;
      throw new UserError(
          "the "
              + item.label()
              + " is at "
              + item.version()
              + ", and its origin ("
              + origin.describe()
              + ") only at "
              + version,
          bundled
              ? "upgrade the CLI"
              : "to go back to that, use `specify " + item.kind().word() + " add --force`");
    }
    return Optional.of(new Offer(version.toString(), () -> candidate))
        .filter(it -> differs(candidate.contents()));
  }

  private Optional<Offer> fromCatalog(Origin origin) {
    CatalogSource source =
        finder
            .catalogOf(origin)
            .filter(CatalogSource::installAllowed)
            .orElseThrow(
                () ->
                    new UserError(
                        "the "
                            + item.label()
                            + " came from "
                            + origin.describe()
                            + ", which is not in use or is discovery-only",
                        "specify "
                            + item.kind().word()
                            + " catalog add "
                            + ShellWords.quote(origin.location())
                            + " --install-allowed"));
    CatalogEntry entry =
        finder
            .catalogs()
            .find(item.id(), List.of(source))
            .filter(it -> it.id().equals(item.id()) && Version.parse(it.version()).isPresent())
            .orElseThrow(
                () ->
                    new UserError(
                        "the catalog `"
                            + source.name()
                            + "` lists no version of `"
                            + item.id()
                            + "` any more",
                        "ask the catalog's owner"));
    boolean newer = compareToInstalled(Version.parse(entry.version()).orElseThrow()) > 0;
    return Optional.of(new Offer(entry.version(), () -> finder.fromCatalog(entry)))
        .filter(it -> newer);
  }

  /** A catalog can know of a bundled package's next version, which only a newer CLI has. */
  private void requireNoNewerRelease() {
    for (CatalogSource source : finder.catalogs().sources()) {
      Optional<CatalogEntry> entry =
          source.scope().isConfigured()
              ? finder.catalogs().findIfReadable(item.id(), source)
              : Optional.empty();
      if (entry
          .filter(it -> it.download().isEmpty())
          .flatMap(it -> Version.parse(it.version()))
          .filter(it -> compareToInstalled(it) > 0)
          .isPresent()) {
        throw new UserError(
            "the catalog `"
                + source.name()
                + "` lists `"
                + item.id()
                + "` "
                + entry.orElseThrow().version()
                + ", which ships with a newer CLI",
            "upgrade the CLI, then run this again");
      }
    }
  }

  /** By content, since a folder or a new CLI may well bring other files under the same version. */
  private boolean differs(Contents offered) {
    Pin pin = item.pin();
    return pin == null
        || !pin.hash().equals(offered.hash())
        || offered.files().files().entrySet().stream()
            .anyMatch(
                file ->
                    !item.isConfig(file.getKey())
                        && item.files()
                            .find(file.getKey())
                            .filter(file.getValue()::isSameAs)
                            .isEmpty());
  }

  private int compareToInstalled(Version version) {
    return Version.parse(item.version()).map(version::compareTo).orElse(1);
  }
}
