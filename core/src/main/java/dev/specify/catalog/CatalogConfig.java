package dev.specify.catalog;

import dev.specify.http.Urls;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.SafePath;
import dev.specify.io.StateFiles;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.io.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A file such as `extension-catalogs.yml`. */
public final class CatalogConfig {
  private final String file;
  private final Node document;

  public CatalogConfig(String file, Node document) {
    this.file = file;
    this.document = document;
    if (document.has("catalogs") && !document.get("catalogs").isList()) {
      throw StateFiles.damaged(file, "`catalogs` is not a list");
    }
  }

  /**
   * The catalogs in use, highest first. The bundled one is always there. Below it come those of the
   * first place that names any: the environment, the project, the user, the defaults.
   */
  public static List<CatalogSource> stack(
      CatalogKind kind, Environment environment, Optional<Path> project) {
    Path base = project.orElse(environment.directory());
    List<CatalogSource> sources = new ArrayList<>();
    environment
        .variable(kind.variable())
        .map(
            url ->
                Urls.isWeb(url) || url.startsWith("file:")
                    ? url
                    : SafePath.relative(base, environment.path(url)))
        .ifPresent(
            url ->
                sources.add(
                    new CatalogSource(
                        kind.variable(), url, base, 1, true, "", CatalogSource.Scope.ENVIRONMENT)));
    if (sources.isEmpty() && project.isPresent()) {
      Node stored =
          new StateFiles(new Workspace(base, environment.home(), List.of()))
              .read(kind.configFile());
      sources.addAll(
          new CatalogConfig(kind.configFile(), stored).sources(base, CatalogSource.Scope.PROJECT));
    }
    Path own = environment.home().resolve(kind.configFile());
    if (sources.isEmpty() && Files.isRegularFile(own)) {
      Node stored = Yaml.parse(Blob.of(own, own.toString()));
      sources.addAll(
          new CatalogConfig(own.toString(), stored)
              .sources(environment.home(), CatalogSource.Scope.USER));
    }
    if (sources.isEmpty()) {
      sources.add(
          new CatalogSource(
              "community",
              kind.communityUrl(),
              base,
              2,
              false,
              "Spec Kit's community catalog; nobody vets it",
              CatalogSource.Scope.DEFAULT));
    }
    if (kind.bundled().isPresent()) {
      sources.add(
          0,
          new CatalogSource(
              "bundled",
              "builtin://bundled",
              base,
              0,
              true,
              "What ships with specify",
              CatalogSource.Scope.BUNDLED));
    }
    return sources;
  }

  public Node toNode() {
    return document;
  }

  /** By priority. */
  public List<CatalogSource> sources(Path base, CatalogSource.Scope scope) {
    List<CatalogSource> sources = new ArrayList<>();
    List<Node> entries = document.get("catalogs").items();
    for (int i = 0; i < entries.size(); i++) {
      Node entry = entries.get(i);
      int priority =
          entry.has("priority") ? entry.get("priority").integerOr(Integer.MIN_VALUE) : i + 1;
      if (!entry.isMapping() || priority == Integer.MIN_VALUE) {
        throw StateFiles.damaged(
            file,
            "line "
                + entry.line()
                + ": a catalog needs a `url`, and a whole number if it has a `priority`");
      }
      Node allowed = entry.get("install_allowed");
      sources.add(
          new CatalogSource(
              nameOf(entry, i),
              entry.get("url").textOr("").strip(),
              base,
              priority,
              allowed.boolOr(allowed.integerOr(0) == 1),
              entry.get("description").textOr(""),
              scope));
    }
    sources.removeIf(source -> source.url().isEmpty());
    sources.sort(Comparator.comparingInt(CatalogSource::priority));
    return sources;
  }

  public CatalogConfig with(CatalogSource source) {
    if (names().contains(source.name()) || source.name().equals("bundled")) {
      throw new UserError(
          "there is a catalog named `" + source.name() + "` already",
          "choose another --name, or remove that one first");
    }
    List<Node> entries = new ArrayList<>(document.get("catalogs").items());
    entries.add(
        Node.mapping()
            .with("name", source.name())
            .with("url", source.url())
            .with("priority", source.priority())
            .with("install_allowed", source.installAllowed())
            .with("description", source.description()));
    return new CatalogConfig(file, document.with("catalogs", Node.list(entries)));
  }

  /**
   * @param name or its place in the file, counted from 0
   */
  public CatalogConfig without(String name) {
    List<String> names = names();
    int index = names.contains(name) ? names.indexOf(name) : Node.of(name).integerOr(-1);
    if (index < 0 || index >= names.size()) {
      throw new UserError(
          "there is no catalog named `" + name + "` in " + file,
          names.isEmpty()
              ? "the project has none of its own"
              : Suggestion.among(name, names) + "choose from " + String.join(", ", names));
    }
    List<Node> entries = new ArrayList<>(document.get("catalogs").items());
    entries.remove(index);
    return new CatalogConfig(file, document.with("catalogs", Node.list(entries)));
  }

  public boolean isEmpty() {
    return document.get("catalogs").items().isEmpty()
        && document.without("catalogs").entries().isEmpty();
  }

  private List<String> names() {
    List<Node> entries = document.get("catalogs").items();
    return IntStream.range(0, entries.size()).mapToObj(i -> nameOf(entries.get(i), i)).toList();
  }

  private static String nameOf(Node entry, int index) {
    return entry.get("name").textOr("catalog-" + (index + 1));
  }
}
