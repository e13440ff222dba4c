package dev.specify.specs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One feature's folder, read.
 *
 * @param documents those of `spec.md`, `plan.md` and `tasks.md` that exist, by these names
 * @param evidence by {@link Evidence#fileName}
 * @param verdicts the latest report in each of its folders
 * @param problems files that could not be read, or not wholly
 */
public record Feature(
    Place place,
    Map<String, Document> documents,
    Spec spec,
    List<Task> tasks,
    Count checklist,
    Map<String, Evidence> evidence,
    List<Verdict> verdicts,
    List<Problem> problems) {

  public static final String SPEC = "spec.md";
  public static final String PLAN = "plan.md";
  public static final String TASKS = "tasks.md";

  /**
   * Where a feature is.
   *
   * @param id the folder's name, which need not be unique if features are nested
   * @param path how to name it to the user
   */
  public record Place(String id, Path folder, String path) {}

  /** Boxes. */
  public record Count(int total, int done) {}

  /**
   * @param kind the report's folder, such as `reviews`
   */
  public record Verdict(String kind, String verdict, String path) {}

  /** A file that could not be read. */
  public record Problem(String path, String reason, String remedy) {}

  /** A task list that declares itself `standalone` also serves for a missing spec or plan. */
  public Optional<Document> document(String name) {
    return documentIn(documents, name);
  }

  static Optional<Document> documentIn(Map<String, Document> documents, String name) {
    return Optional.ofNullable(documents.get(name))
        .or(
            () ->
                Optional.ofNullable(documents.get(TASKS)).filter(it -> it.declares("standalone")));
  }

  /** Whether the document exists and is more than its template. */
  public boolean isWritten(String name) {
    return document(name).filter(it -> !it.isUnfilled()).isPresent();
  }

  /** The first heading without the template's words before it; else the id. */
  public String title() {
    return Stream.of(SPEC, PLAN, TASKS)
        .filter(this::isWritten)
        .flatMap(name -> document(name).stream())
        .map(
            it ->
                it.title()
                    .replaceFirst(
                        "^(?i:[^:：]{0,30}(?:spec|plan|tasks|仕様|規格|规格)[^:：]{0,12})[:：] ?", ""))
        .filter(it -> !it.isBlank())
        .findFirst()
        .orElse(place.id());
  }

  public Count progress() {
    return new Count(tasks.size(), (int) tasks.stream().filter(Task::isDone).count());
  }

  /** Worked out anew on each call. */
  public Schedule schedule() {
    List<String> ids = tasks.stream().map(Task::id).toList();
    return new Schedule(
        tasks, document(TASKS).map(it -> Dependencies.inProse(it, ids)).orElse(Map.of()));
  }

  public List<Link> links() {
    return documents.values().stream().flatMap(it -> Link.in(it).stream()).toList();
  }

  /** Nothing for a task that is not done, or was ticked by hand. */
  public Optional<Evidence> evidenceOf(Task task) {
    return evidence.isEmpty() || !task.isDone()
        ? Optional.empty()
        : Optional.ofNullable(evidence.get(Evidence.fileName(task)));
  }

  /** For the id of each finished task whose requirements or story have changed since, their ids. */
  public Map<String, List<String>> stale() {
    Map<String, List<String>> stale = new LinkedHashMap<>();
    Map<String, String> texts = evidence.isEmpty() ? Map.of() : spec.textByKey();
    for (Task task : tasks) {
      evidenceOf(task)
          .map(it -> it.changedIn(texts))
          .filter(it -> !it.isEmpty())
          .ifPresent(ids -> stale.put(task.id(), ids));
    }
    return stale;
  }
}
