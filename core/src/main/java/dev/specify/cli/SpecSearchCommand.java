package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.search.Query;
import dev.specify.search.SpecSearch;
import dev.specify.specs.Library;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `specify search`. */
final class SpecSearchCommand extends SpecAction {
  private final Supplier<List<String>> words =
      words("WORDS", "What to look for; with --commands and none, all are listed.", 0);
  private final Supplier<Optional<String>> feature =
      option("--feature", "FEATURE", "Search only this feature.");
  private final Supplier<Boolean> memory = flag("Search only .specify/memory/.", "--memory");
  private final Supplier<Optional<String>> limit =
      option("--limit", "N", "Show at most this many hits (default 10).");
  private final Supplier<Boolean> commands =
      flag("Search the project's commands and workflows instead.", "--commands");
  private final Supplier<Boolean> available =
      flag("With --commands: also the packages that the catalogs offer.", "--available");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    String text = String.join(" ", words.get());
    int most =
        limit
            .get()
            .map(it -> Node.of(it).integerOr(0))
            .orElse(text.isEmpty() ? Integer.MAX_VALUE : 10);
    if (most < 1) {
      throw usageError("the limit must be a whole number, 1 or more");
    }
    if (commands.get() && feature.get().isPresent()) {
      throw usageError("--commands and --feature do not go together");
    }
    if (!commands.get() && (words.get().isEmpty() || available.get())) {
      throw usageError(available.get() ? "--available needs --commands" : "say what to look for");
    }
    if (memory.get() && (commands.get() || feature.get().isPresent())) {
      throw usageError("--memory goes with neither --commands nor --feature");
    }
    if (commands.get()) {
      new CommandFinder(context, available.get())
          .print(text, most, new HitPrinter(context.console(), json.get()));
    } else {
      searchSpecs(new Query(text), most, context);
    }
    return Main.DONE;
  }

  private void searchSpecs(Query query, int most, Context context) {
    Console console = context.console();
    Library library = library(context);
    SpecSearch search = new SpecSearch(query, it -> console.warn(it.path() + ": " + it.reason()));
    if (!memory.get()) {
      search.addFeatures(namedOrAll(library, feature.get()));
    }
    if (feature.get().isEmpty()) {
      search.addMemory(library.base());
    }
    new HitPrinter(console, json.get())
        .report(
            search.best(most),
            hit ->
                Node.mapping()
                    .with("feature", hit.feature())
                    .with("path", hit.path())
                    .with("line", hit.line())
                    .with("heading", hit.heading())
                    .with("snippet", hit.snippet())
                    .with("superseded_by", Node.texts(hit.supersededBy())),
            SpecSearchCommand::titleOf,
            SpecSearch.Hit::snippet);
  }

  private static String titleOf(SpecSearch.Hit hit) {
    String title = hit.path() + ":" + hit.line() + "  " + hit.heading();
    return hit.supersededBy().isEmpty()
        ? title
        : title + " (superseded by " + String.join(", ", hit.supersededBy()) + ")";
  }
}
