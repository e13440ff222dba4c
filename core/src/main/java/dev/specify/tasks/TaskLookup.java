package dev.specify.tasks;

import dev.specify.io.UserError;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Ids;
import dev.specify.specs.Task;
import java.util.List;
import java.util.Optional;

/** Finds the task that an id means. */
public final class TaskLookup {
  private TaskLookup() {}

  /** Of two with one id, the open one: otherwise the second could never be finished. */
  public static Optional<Task> find(Feature feature, String id) {
    String key = Ids.key(id);
    List<Task> named = feature.tasks().stream().filter(it -> Ids.key(it.id()).equals(key)).toList();
    return named.stream().filter(Task::isOpen).findFirst().or(() -> named.stream().findFirst());
  }

  public static Task require(Feature feature, String id) {
    return find(feature, id)
        .orElseThrow(
            () ->
                new UserError(
                    "there is no task `" + id + "` in " + feature.place().id(),
                    "see `specify task list " + feature.place().id() + "`"));
  }

  /** Reads a feature, and fails if it has a task list of which nothing could be read. */
  public static Feature read(Feature.Place place) {
    Feature feature = FeatureReader.read(place);
    for (Feature.Problem problem : feature.problems()) {
      if (feature.document(Feature.TASKS).isEmpty()
          && problem.path().endsWith("/" + Feature.TASKS)) {
        throw new UserError(
            "cannot read `" + problem.path() + "`", problem.reason(), problem.remedy());
      }
    }
    return feature;
  }
}
