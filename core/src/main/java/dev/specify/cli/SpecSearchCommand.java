package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.ops.ProjectAccess;
import dev.specify.render.Agent;
import dev.specify.search.CommandSearch;
import dev.specify.search.Query;
import dev.specify.search.Results;
import dev.specify.search.SpecSearch;
import dev.specify.specs.Library;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** `specify search`. */
final class SpecSearchCommand extends SpecAction {
  private final Supplier<List<String>> words = words("WORDS", "What to look for.", 1);
  private final Supplier<Optional<String>> feature =
      option("--feature", "FEATURE", "Search only this feature.");
  private final Supplier<Optional<String>> limit =
      option("--limit", "N", "Show at most this many hits; 10 by default.");
  private final Supplier<Boolean> commands =
      flag("Search the project's commands and workflows instead.", "--commands");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    int most = Node.of(limit.get().orElse("10")).integerOr(0);
    if (most < 1) {
      throw usageError("the limit must be a whole number, 1 or more");
    }
    if (commands.get() && feature.get().isPresent()) {
      throw usageError("--commands and --feature do not go together");
    }
    Query query = new Query(String.join(" ", words.get()));
    if (commands.get()) {
      searchCommands(query, most, context);
    } else {
      searchSpecs(query, most, context);
    }
    return Main.DONE;
  }

  private void searchSpecs(Query query, int most, Context context) {
    Console console = context.console();
    Library library = library(context);
    SpecSearch search = new SpecSearch(query, it -> console.warn(it.path() + ": " + it.reason()));
    search.addFeatures(namedOrAll(library, feature.get()));
    if (feature.get().isEmpty()) {
      search.addMemory(library.base());
    }
    report(
        search.best(most),
        console,
        hit ->
            Node.mapping()
                .with("feature", hit.feature())
                .with("path", hit.path())
                .with("line", hit.line())
                .with("heading", hit.heading())
                .with("snippet", hit.snippet()),
        hit -> print(hit.path() + ":" + hit.line() + "  " + hit.heading(), hit.snippet(), console));
  }

  private void searchCommands(Query query, int most, Context context) {
    Console console = context.console();
    ProjectAccess access = context.project();
    CommandSearch search = new CommandSearch(query);
    search.addCommands(access.read(project -> project));
    search.addWorkflows(access.root(), console::warn);
    Optional<Agent> agent = ProjectAccess.defaultAgent(access.root(), context.environment());
    Function<CommandSearch.Hit, String> typed =
        hit -> agent.map(it -> it.invocation(hit.name())).orElse("/" + hit.name());
    report(
        search.best(most),
        console,
        hit ->
            Node.mapping()
                .with("kind", hit.isCommand() ? "command" : "workflow")
                .with("name", hit.name())
                .with("invocation", hit.isCommand() ? typed.apply(hit) : null)
                .with("description", hit.description()),
        hit ->
            print(
                hit.isCommand() ? typed.apply(hit) : "workflow " + hit.name(),
                hit.description(),
                console));
  }

  private <T> void report(
      Results<T> results, Console console, Function<T, Node> toJson, Consumer<T> print) {
    if (json.get()) {
      console.json(
          Node.mapping()
              .with("total", results.total())
              .with("hits", Node.list(results.hits().stream().map(toJson).toList())));
      return;
    }
    results.hits().forEach(print);
    if (results.total() == 0) {
      console.line("Nothing matches.");
    } else if (results.total() > results.hits().size()) {
      console.hint(results.total() + " match; see more with --limit");
    }
  }

  private static void print(String title, String detail, Console console) {
    console.heading(title.strip());
    if (!detail.isEmpty()) {
      console.line("  " + detail);
    }
  }
}
