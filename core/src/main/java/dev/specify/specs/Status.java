package dev.specify.specs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a feature stands.
 *
 * @param verified how many finished tasks passed a check
 * @param stale for each such task, the ids whose text has changed since it was finished
 * @param next the command to run next, without `speckit.`; empty when it is done
 */
public record Status(
    Feature.Place place,
    String title,
    Stage stage,
    Feature.Count tasks,
    int verified,
    Map<String, List<String>> stale,
    List<String> requirements,
    int stories,
    Feature.Count checklist,
    List<Spec.Question> questions,
    List<Feature.Verdict> verdicts,
    List<String> blockers,
    String next) {

  private static final Set<String> FAILING =
      Set.of("RETHINK", "CHANGES REQUIRED", "FAILURES FOUND");

  public static Status of(Feature feature, Library library) {
    Stage stage = Stage.of(feature);
    List<Spec.Question> questions = feature.spec().questions();
    return new Status(
        feature.place(),
        feature.title(),
        stage,
        feature.progress(),
        (int)
            feature.tasks().stream()
                .filter(task -> feature.evidenceOf(task).filter(Evidence::isVerified).isPresent())
                .count(),
        feature.stale(),
        feature.spec().requirements().stream().map(Requirement::id).toList(),
        feature.spec().stories().size(),
        feature.checklist(),
        questions,
        feature.verdicts(),
        blockers(feature, stage, library),
        next(feature, stage));
  }

  private static String next(Feature feature, Stage stage) {
    return switch (stage) {
      case EMPTY -> declaredNext(feature, Feature.SPEC).orElse("specify");
      case SPECIFIED -> feature.spec().questions().isEmpty() ? "plan" : "clarify";
      case PLANNED -> declaredNext(feature, Feature.TASKS).orElse("tasks");
      case TASKED, IMPLEMENTING -> declaredNext(feature, Feature.TASKS).orElse("implement");
      case DONE -> "";
    };
  }

  /** Only a command's name is taken: people and agents run what is shown as next. */
  private static Optional<String> declaredNext(Feature feature, String document) {
    return feature
        .document(document)
        .flatMap(it -> it.field("command"))
        .filter(name -> name.matches("speckit\\.[a-z0-9][a-z0-9.-]{0,80}"))
        .map(name -> name.substring(name.indexOf('.') + 1));
  }

  private static List<String> blockers(Feature feature, Stage stage, Library library) {
    Set<String> blockers = new LinkedHashSet<>();
    feature
        .problems()
        .forEach(
            problem -> blockers.add("cannot read " + problem.path() + ": " + problem.reason()));
    for (Feature.Verdict verdict : feature.verdicts()) {
      if (FAILING.contains(verdict.verdict().toUpperCase(Locale.ROOT))) {
        blockers.add(verdict.path() + " says " + verdict.verdict());
      }
    }
    if (stage == Stage.DONE) {
      return List.copyOf(blockers);
    }
    int questions = feature.spec().questions().size();
    if (questions > 0) {
      blockers.add(questions + (questions == 1 ? " open question" : " open questions"));
    }
    for (Link link : feature.links()) {
      List<Feature.Place> targets =
          link.type().equals(Link.DEPENDS_ON) ? library.matching(link.target()) : List.of();
      if (targets.size() == 1
          && !targets.get(0).equals(feature.place())
          && !isFinished(FeatureReader.read(targets.get(0)), link.anchor())) {
        blockers.add("depends on " + link.address() + ", which is not finished");
      }
    }
    if (feature.tasks().stream().anyMatch(it -> !it.dependsOn().isEmpty())
        && feature.tasks().stream().anyMatch(Task::isOpen)
        && feature.schedule().ready().isEmpty()) {
      blockers.add("its open tasks wait for one another");
    }
    return List.copyOf(blockers);
  }

  /**
   * A task, requirement or story is finished with the tasks that serve it; failing any, with its
   * feature.
   */
  private static boolean isFinished(Feature feature, String anchor) {
    String key = Ids.key(anchor);
    List<Task> serving =
        feature.tasks().stream()
            .filter(
                task ->
                    Stream.of(
                            Stream.of(task.id()),
                            task.stories().stream(),
                            task.requirements().stream().map(Ids.Citation::id))
                        .flatMap(ids -> ids)
                        .anyMatch(id -> Ids.key(id).equals(key)))
            .toList();
    Set<String> stale = feature.stale().keySet();
    return serving.isEmpty()
        ? Stage.of(feature) == Stage.DONE
        : serving.stream().noneMatch(task -> task.isOpen() || stale.contains(task.id()));
  }
}
