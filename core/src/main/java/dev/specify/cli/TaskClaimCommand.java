package dev.specify.cli;

import dev.specify.specs.Library;
import dev.specify.tasks.Claiming;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify task claim`. */
final class TaskClaimCommand extends TaskAction {
  private final Supplier<Optional<String>> id =
      optionalArgument("ID", "The task; the first that is ready, if none is given.");
  private final Supplier<Optional<String>> name = featureArgument("the active one");
  private final Supplier<Optional<String>> owner =
      ownerOption("Who takes it; a name is made up, if none is given.");
  private final Supplier<Optional<String>> ttl =
      option("--ttl", "TIME", "How long the claim lasts, as in 90s, 30m or 2h (default 1h).");
  private final Supplier<Boolean> force =
      flag("Take it even if it is held, finished or not ready.", "--force");

  @Override
  int run(Context context) {
    Duration time = duration("--ttl", ttl.get().orElse("1h"));
    Library library = library(context);
    Optional<String> word = id.get();
    Target target =
        word.isEmpty() || (name.get().isEmpty() && namesFeature(library, word.get(), context))
            ? new Target(feature(library, word, context), Optional.empty())
            : target(library, word.get(), name.get(), context);
    Claiming.Taken taken =
        new Claiming(target.place(), context.environment(), owner.get(), force.get())
            .claim(target.id(), time);
    if (json.get()) {
      context
          .console()
          .json(
              TaskView.toJson(taken.task())
                  .with("feature", target.place().id())
                  .with("claim", taken.claim().toNode()));
    } else {
      context
          .console()
          .line(taken.task().id() + " is " + taken.claim().describe() + ": " + taken.task().text());
    }
    return Main.DONE;
  }
}
