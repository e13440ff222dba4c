package dev.specify.cli;

import dev.specify.io.Environment;
import dev.specify.io.ProjectRoot;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.ops.ProjectAccess;
import dev.specify.packages.Names;
import dev.specify.render.Agent;
import dev.specify.scripts.Scripts;
import dev.specify.specs.Feature;
import dev.specify.specs.Library;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A command that reads features, from the project or from any folder. */
abstract class SpecAction extends Action {
  private final Supplier<Optional<String>> specs =
      option("--specs", "DIR", "Read the features in this folder, not in the project's specs/.");

  final Supplier<Optional<String>> featureArgument(String otherwise) {
    return optionalArgument(
        "FEATURE", "A feature's folder, number or prefix; " + otherwise + ", if none is given.");
  }

  /** `--format`, of which the first is the default, and `--json` as short for one of them. */
  final Supplier<String> formatOption(String... formats) {
    String choices = String.join(", ", formats);
    Supplier<Optional<String>> format =
        option(
            "--format", String.join("|", formats), "How to print it (default " + formats[0] + ").");
    Supplier<Boolean> json = jsonFlag();
    return () -> {
      String chosen = format.get().orElse(json.get() ? "json" : formats[0]);
      if (!List.of(formats).contains(chosen)) {
        throw UserError.usage("there is no format `" + chosen + "`", "choose from " + choices);
      }
      if (json.get() && !chosen.equals("json")) {
        throw usageError("--json contradicts --format " + chosen);
      }
      return chosen;
    };
  }

  final Library library(Context context) {
    Environment environment = context.environment();
    if (specs.get().isEmpty()) {
      Path root =
          ProjectRoot.find(environment)
              .orElseThrow(
                  () ->
                      new UserError(
                          "not in a specify project",
                          "change to your project, start one with `specify init --here`, or name a folder of features with --specs DIR"));
      return new Library(root.resolve("specs"), root);
    }
    Path folder = environment.path(specs.get().orElseThrow());
    if (!Files.isDirectory(folder)) {
      throw new UserError(
          "there is no folder `" + specs.get().orElseThrow() + "`",
          "give the folder that holds the features");
    }
    return new Library(
        folder,
        ProjectRoot.find(environment).filter(folder::startsWith).orElse(environment.directory()));
  }

  /** The named feature, or all. */
  static List<Feature.Place> namedOrAll(Library library, Optional<String> name) {
    return name.map(it -> List.of(library.require(it))).orElse(library.places());
  }

  /** The named feature, or the active one as the scripts find it, or the only one. */
  final Feature.Place namedOrActive(Library library, Optional<String> name, Context context) {
    if (name.isPresent()) {
      return library.require(name.get());
    }
    return Scripts.activeFeature(context.environment())
        .map(library::placeOf)
        .filter(place -> specs.get().isEmpty() || library.places().contains(place))
        .map(place -> specs.get().isEmpty() ? requireMeant(place, library, context) : place)
        .or(
            () ->
                library.places().stream().findFirst().filter(only -> library.places().size() == 1))
        .orElseThrow(() -> noneActive(library, context));
  }

  /** As for the scripts: a clone's feature.json must not send a write out of the project. */
  private static Feature.Place requireMeant(Feature.Place place, Library library, Context context) {
    if (place.folder().startsWith(library.base())
        || new Workspace(library.base()).contains(place.folder())
        || context.environment().variable(Scripts.FEATURE_VARIABLE).isPresent()) {
      return place;
    }
    throw new UserError(
        ".specify/feature.json names " + place.folder() + ", which is outside the project",
        "name a feature by its number; or if you mean that folder, name it in "
            + Scripts.FEATURE_VARIABLE);
  }

  private static UserError noneActive(Library library, Context context) {
    return library.places().isEmpty()
        ? new UserError(
            "there are no features yet",
            "start one with " + spelling(context).apply("specify") + " in your agent")
        : new UserError(
            "no feature is active",
            "name one by its number or folder; `specify status` lists them");
  }

  /** Spells a core command, such as `plan`, as the project's default agent wants it. */
  static UnaryOperator<String> spelling(Context context) {
    Optional<Agent> agent =
        ProjectRoot.find(context.environment())
            .flatMap(root -> ProjectAccess.defaultAgent(root, context.environment()));
    return command ->
        agent.map(it -> it.invocation(Names.PREFIX + command)).orElse("/" + Names.PREFIX + command);
  }
}
