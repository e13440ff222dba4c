package dev.specify.specs;

import java.util.Locale;

/** How far a feature has come, by its files. The `Status:` field is almost never kept up. */
public enum Stage {
  /** No spec has been written. */
  EMPTY,
  SPECIFIED,
  PLANNED,
  /** It has tasks, and none is done. */
  TASKED,
  IMPLEMENTING,
  /** No task is open or stale, or the spec describes what is built already. */
  DONE;

  public static Stage of(Feature feature) {
    if (feature.isWritten(Feature.TASKS) && !feature.tasks().isEmpty()) {
      if (feature.tasks().stream().noneMatch(Task::isOpen) && feature.stale().isEmpty()) {
        return DONE;
      }
      return feature.progress().done() > 0 ? IMPLEMENTING : TASKED;
    }
    if (feature.isWritten(Feature.PLAN)) {
      return PLANNED;
    }
    if (!feature.isWritten(Feature.SPEC)) {
      return EMPTY;
    }
    return feature.document(Feature.SPEC).orElseThrow().declares("as_built") ? DONE : SPECIFIED;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
