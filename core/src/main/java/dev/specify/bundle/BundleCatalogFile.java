package dev.specify.bundle;

import dev.specify.catalog.CatalogSource;
import dev.specify.http.Urls;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A `bundle-catalogs.yml`. Unlike those of packages, the files of all levels count together. */
public final class BundleCatalogFile {
  public static final String PATH = ".specify/bundle-catalogs.yml";
  public static final String INSTALL_ALLOWED = "install-allowed";
  public static final String DISCOVERY_ONLY = "discovery-only";
  static final String SHIPPED = "builtin://default";
  private static final String COMMUNITY = "builtin://community";
  private static final String COMMUNITY_ADDRESS =
      "https://raw.githubusercontent.com/github/spec-kit/main/bundles/catalog.community.json";

  private final String file;
  private final Node document;

  public BundleCatalogFile(String file, Node document) {
    this.file = file;
    this.document = document;
    if (!document.get("schema_version").textOr("1").matches("1(\\..*)?")) {
      throw StateFiles.tooNew(file);
    }
    if (!document.isNull()
        && (!document.isMapping()
            || (document.has("catalogs") && !document.get("catalogs").isList()))) {
      throw StateFiles.damaged(file, "it needs a list of `catalogs`");
    }
  }

  /**
   * The catalogs in use, highest first. For one id, the project's hides the user's, and that the
   * built-in one.
   */
  public static List<CatalogSource> stack(Environment environment, Optional<Path> project) {
    Path home = environment.home();
    List<CatalogSource> all = new ArrayList<>();
    all.add(shipped(environment));
    all.add(source("community", COMMUNITY, home, 20, false, CatalogSource.Scope.DEFAULT));
    Path own = home.resolve(PATH);
    if (Files.isRegularFile(own)) {
      all.addAll(
          new BundleCatalogFile(own.toString(), Yaml.parse(Blob.of(own, own.toString())))
              .sources(home, CatalogSource.Scope.USER));
    }
    project.ifPresent(
        root ->
            all.addAll(
                new BundleCatalogFile(PATH, new StateFiles(new Workspace(root)).read(PATH))
                    .sources(root, CatalogSource.Scope.PROJECT)));
    Map<String, CatalogSource> byId = new TreeMap<>();
    all.forEach(source -> byId.put(source.name(), source));
    return byId.values().stream().sorted(Comparator.comparingInt(CatalogSource::priority)).toList();
  }

  static CatalogSource shipped(Environment environment) {
    return source("default", SHIPPED, environment.home(), 1, true, CatalogSource.Scope.BUNDLED);
  }

  public static boolean isBuiltIn(String address) {
    return address.equals(SHIPPED) || address.equals(COMMUNITY);
  }

  public static String policy(CatalogSource source) {
    return source.installAllowed() ? INSTALL_ALLOWED : DISCOVERY_ONLY;
  }

  /** The id of a catalog that was given none: its host, if it has one, and its file's name. */
  public static String idFor(String address) {
    String place = address.replaceFirst("[?#].*", "");
    String stem = place.substring(place.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", "");
    String host = Urls.isWeb(place) ? place.split("[/:]+", -1)[1] : "";
    String id =
        (host + "-" + stem)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return id.isEmpty() ? "catalog" : id;
  }

  public BundleCatalogFile with(CatalogSource source) {
    for (Node entry : entries()) {
      if (names(entry, source.name()) || names(entry, source.url())) {
        throw new UserError(
            "the catalog `" + entry.get("id").textOr("") + "` has this id or address already",
            "choose another --id, or remove that one first");
      }
    }
    List<Node> entries = new ArrayList<>(entries());
    entries.add(
        Node.mapping()
            .with("id", source.name())
            .with("url", source.url())
            .with("priority", source.priority())
            .with("install_policy", policy(source)));
    return holding(entries);
  }

  /**
   * @param spellings of its id or its address
   */
  public BundleCatalogFile without(List<String> spellings) {
    List<Node> kept =
        entries().stream()
            .filter(entry -> spellings.stream().noneMatch(it -> names(entry, it)))
            .toList();
    if (kept.size() < entries().size()) {
      return holding(kept);
    }
    String typed = spellings.get(0);
    if (isBuiltIn(typed) || isBuiltIn("builtin://" + typed)) {
      throw new UserError(
          "the catalog `" + typed + "` is built in, and cannot be removed",
          "to take its place, add a catalog with the same --id");
    }
    throw new UserError(
        "there is no catalog `" + typed + "` in " + file, "see `specify bundle catalog list`");
  }

  public Node toNode() {
    return document;
  }

  private BundleCatalogFile holding(List<Node> entries) {
    return new BundleCatalogFile(
        file, document.with("schema_version", "1.0").with("catalogs", Node.list(entries)));
  }

  private List<Node> entries() {
    return document.get("catalogs").items();
  }

  private static boolean names(Node entry, String idOrAddress) {
    return entry.get("id").textOr("").equals(idOrAddress)
        || entry.get("url").textOr("").equals(idOrAddress);
  }

  private List<CatalogSource> sources(Path base, CatalogSource.Scope scope) {
    List<CatalogSource> sources = new ArrayList<>();
    for (Node entry : entries()) {
      String id = entry.get("id").textOr("").strip();
      String url = entry.get("url").textOr("").strip();
      int priority = entry.get("priority").integerOr(Integer.MIN_VALUE);
      String policy = entry.get("install_policy").textOr("");
      if (id.isEmpty()
          || url.isEmpty()
          || priority == Integer.MIN_VALUE
          || !List.of(INSTALL_ALLOWED, DISCOVERY_ONLY).contains(policy)) {
        throw StateFiles.damaged(
            file,
            "line "
                + entry.line()
                + ": a catalog needs an `id`, a `url`, a whole number as `priority`, and an `install_policy` of install-allowed or discovery-only");
      }
      sources.add(source(id, url, base, priority, policy.equals(INSTALL_ALLOWED), scope));
    }
    return sources;
  }

  private static CatalogSource source(
      String id,
      String url,
      Path base,
      int priority,
      boolean installAllowed,
      CatalogSource.Scope scope) {
    return new CatalogSource(
        id,
        url.equals(COMMUNITY) ? COMMUNITY_ADDRESS : url,
        base,
        priority,
        installAllowed,
        "",
        scope);
  }
}
