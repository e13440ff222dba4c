package dev.specify.cli;

import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.specs.Feature;
import dev.specify.specs.FeatureReader;
import dev.specify.specs.Library;
import dev.specify.tasks.Backlog;
import dev.specify.tasks.Claims;
import dev.specify.tasks.Durations;
import dev.specify.tasks.TaskLookup;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A command about the tasks of one feature. */
abstract class TaskAction extends SpecAction {
  /** What the words of a command line turned out to mean. */
  record Target(Feature.Place place, Optional<String> id) {}

  final Supplier<Boolean> json = jsonFlag();
  private final Supplier<Optional<String>> featureOption =
      option("--feature", "FEATURE", "The feature, in place of the argument.");

  final Feature.Place feature(Library library, Optional<String> argument, Context context) {
    if (argument.isPresent() && featureOption.get().isPresent()) {
      throw usageError("the feature is given twice");
    }
    return namedOrActive(library, argument.or(featureOption), context);
  }

  final Backlog backlog(Feature.Place place, Context context) {
    Backlog backlog = new Backlog(place, new Claims(place, context.environment()));
    backlog
        .feature()
        .problems()
        .forEach(it -> context.console().warn(it.path() + ": " + it.reason()));
    return backlog;
  }

  /** Reads `ID [FEATURE]`, or `FEATURE ID` where only that makes sense. */
  final Target target(Library library, String first, Optional<String> second, Context context) {
    boolean swapped =
        second.isPresent()
            && !hasTask(library.matching(second.get()), first)
            && !library.matching(first).isEmpty()
            && (library.matching(second.get()).isEmpty()
                || hasTask(library.matching(first), second.get()));
    return swapped
        ? new Target(feature(library, Optional.of(first), context), second)
        : new Target(feature(library, second, context), Optional.of(first));
  }

  /** Whether a word that stands alone is a feature, and no task of the one meant otherwise. */
  final boolean namesFeature(Library library, String word, Context context) {
    if (featureOption.get().isPresent() || library.matching(word).isEmpty()) {
      return false;
    }
    try {
      return !hasTask(List.of(feature(library, Optional.empty(), context)), word);
    } catch (UserError noneActive) {
      return true;
    }
  }

  final Supplier<String> idArgument() {
    return argument("ID", "The task, such as T012.");
  }

  final Supplier<Optional<String>> ownerOption(String help) {
    Supplier<Optional<String>> owner = option("--owner", "NAME", help);
    // An unset shell variable must not make all its users one owner.
    return () -> owner.get().map(Text::oneLine).filter(name -> !name.isEmpty());
  }

  static Duration duration(String option, String text) {
    return Durations.parse(text)
        .orElseThrow(
            () ->
                UserError.usage(
                    option + " is not a length of time between a second and a year",
                    "give " + Durations.FORMS));
  }

  private static boolean hasTask(List<Feature.Place> places, String id) {
    return places.size() == 1 && TaskLookup.find(FeatureReader.read(places.get(0)), id).isPresent();
  }
}
