package dev.specify.run;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.specs.Feature;
import java.util.Optional;

/**
 * Whether a core command has left behind what it is for. An agent that is denied a tool exits with
 * 0.
 */
record CommandCheck(String command, Session session) {
  private static final String SPECIFY = "speckit.specify";
  private static final String IMPLEMENT = "speckit.implement";

  /** What must differ after the command. */
  Node baseline() {
    return switch (command) {
      case SPECIFY ->
          Node.of(
              active()
                  .flatMap(feature -> feature.document(Feature.SPEC))
                  .map(spec -> spec.path() + " " + Blob.of(spec.file(), spec.path()).hash())
                  .orElse(""));
      case IMPLEMENT -> Node.of(active().map(feature -> feature.progress().done()).orElse(0));
      default -> Node.NULL;
    };
  }

  /** What to add to the arguments, so that a second attempt at a spec starts no second feature. */
  String reminder(Node before, String description) {
    if (!command.equals(SPECIFY) || baseline().equals(before)) {
      return "";
    }
    return active()
        .filter(feature -> !before.textOr("").startsWith(feature.place().path() + "/"))
        .filter(
            feature ->
                !feature.isWritten(Feature.SPEC)
                    || Text.read(feature.place().folder().resolve(Feature.SPEC))
                        .contains(description))
        .map(
            feature ->
                "\n\n(An interrupted attempt has made "
                    + feature.place().path()
                    + ". Finish its spec, and create no other feature or branch.)")
        .orElse("");
  }

  /** A second spec makes another feature active, and may be cut off after that. */
  void noteStart() {
    if (command.equals(SPECIFY)) {
      session.feature().forget();
    }
  }

  void noteSuccess() {
    if (command.equals(SPECIFY)) {
      session.feature().adoptActive();
    }
  }

  Optional<String> shortfall(Node before) {
    return switch (command) {
      case SPECIFY ->
          unwritten(Feature.SPEC)
              .or(
                  () ->
                      Optional.of("it wrote no new spec")
                          .filter(same -> baseline().equals(before)));
      case "speckit.plan" -> unwritten(Feature.PLAN);
      case "speckit.tasks" -> unwritten(Feature.TASKS);
      case IMPLEMENT -> unwritten(Feature.TASKS).or(() -> unticked(before.integerOr(0)));
      default -> Optional.empty();
    };
  }

  private Optional<String> unwritten(String name) {
    Optional<Feature> feature = active();
    if (feature.isEmpty()) {
      return Optional.of("no feature is active");
    }
    return feature
        .filter(it -> !it.isWritten(name))
        .map(it -> it.place().path() + "/" + name + " is missing, or still the template");
  }

  /** Some may stay open, since the step may have asked for one phase only. */
  private Optional<String> unticked(int doneBefore) {
    Feature.Count tasks = active().orElseThrow().progress();
    if (tasks.done() == tasks.total()) {
      return Optional.empty();
    }
    if (tasks.done() <= doneBefore) {
      return Optional.of("it ticked no task");
    }
    session.host.warn(
        (tasks.total() - tasks.done()) + " of " + tasks.total() + " tasks are still open");
    return Optional.empty();
  }

  private Optional<Feature> active() {
    return session.feature().active();
  }
}
