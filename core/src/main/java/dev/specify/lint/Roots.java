package dev.specify.lint;

import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the projects that features belong to. Threads may share one. */
final class Roots {
  /** A project's top folder, with the names of what is in it. */
  record Root(Path folder, List<String> names) {}

  private final Map<Path, Optional<Root>> byParent = new ConcurrentHashMap<>();

  /** Known only if the feature is under the `specs` folder of a project or repository. */
  Optional<Root> of(Feature.Place place) {
    return Optional.ofNullable(place.folder().getParent())
        .flatMap(parent -> byParent.computeIfAbsent(parent, Roots::find));
  }

  private static Optional<Root> find(Path start) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      Path top = folder.getParent();
      if (top != null && folder.endsWith("specs")) {
        List<String> names = FeatureReader.names(top);
        return Optional.of(new Root(top, names))
            .filter(it -> names.contains(".specify") || names.contains(".git"));
      }
    }
    return Optional.empty();
  }
}
