package dev.specify.specs;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.joining;

import dev.specify.io.SafePath;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A folder of features. None is kept in memory: there may be thousands. */
public final class Library {
  private static final int MAX_DEPTH = 6;
  private static final Set<String> MARKS = Set.of(Feature.SPEC, Feature.PLAN, Feature.TASKS);

  private final Path base;
  private final List<Feature.Place> places = new ArrayList<>();
  private final Map<String, List<Feature.Place>> byId = new HashMap<>();

  /**
   * @param folder holds the features, at any depth; it need not exist
   * @param base what paths are shown relative to: the project, or else the working folder
   */
  public Library(Path folder, Path base) {
    this.base = base;
    discover(folder, 0);
    places.forEach(place -> byId.computeIfAbsent(place.id(), id -> new ArrayList<>()).add(place));
  }

  public Path base() {
    return base;
  }

  /** By path. */
  public List<Feature.Place> places() {
    return places;
  }

  /** Any folder as a feature, in the library or not. */
  public Feature.Place placeOf(Path folder) {
    String path = folder.startsWith(base) ? SafePath.relative(base, folder) : folder.toString();
    return new Feature.Place(Objects.toString(folder.getFileName(), path), folder, path);
  }

  /**
   * The features that a name could mean: by folder name or path, else by number, else by prefix.
   */
  public List<Feature.Place> matching(String name) {
    String wanted = SafePath.tidy(name);
    if (byId.containsKey(wanted) || wanted.isEmpty()) {
      return byId.getOrDefault(wanted, List.of());
    }
    List<Predicate<Feature.Place>> tests =
        List.of(
            place ->
                ("/" + place.path()).endsWith("/" + wanted)
                    || place.folder().toString().equals(wanted),
            place ->
                Character.isDigit(wanted.charAt(0))
                    && Ids.key(place.id().split("-", 2)[0]).equals(Ids.key(wanted)),
            place -> place.id().startsWith(wanted));
    return tests.stream()
        .map(test -> places.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  public Feature.Place require(String name) {
    List<Feature.Place> found = matching(name);
    if (found.size() == 1) {
      return found.get(0);
    }
    throw found.isEmpty()
        ? new UserError(
            "there is no feature `" + name + "`",
            Suggestion.among(name, byId.keySet()) + "see `specify status`")
        : new UserError(
            "`" + name + "` could be several features",
            "choose from "
                + found.stream().limit(10).map(Feature.Place::path).collect(joining(", ")));
  }

  /** Reads features on every core, keeping only what the function makes of each. In order. */
  public static <T> List<T> map(List<Feature.Place> places, Function<Feature, T> function) {
    return (places.size() < 8 ? places.stream() : places.parallelStream())
        .map(place -> function.apply(FeatureReader.read(place)))
        .toList();
  }

  private void discover(Path folder, int depth) {
    List<String> names = FeatureReader.names(folder);
    boolean marked = names.stream().anyMatch(name -> MARKS.contains(name.toLowerCase(Locale.ROOT)));
    int before = places.size();
    // A stray spec.md at the top must not hide the features beside it.
    if ((!marked || depth == 0) && depth < MAX_DEPTH) {
      for (String name : names) {
        if (!name.startsWith(".")
            && !name.equals("node_modules")
            && Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS)) {
          discover(folder.resolve(name), depth + 1);
        }
      }
    }
    boolean justStarted =
        depth == 1 && Objects.toString(folder.getFileName()).matches("\\d{3,}-.*");
    if (places.size() == before && (marked || justStarted)) {
      places.add(placeOf(folder));
    }
  }
}
