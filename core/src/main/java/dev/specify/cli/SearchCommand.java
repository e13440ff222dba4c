package dev.specify.cli;

import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.Catalogs;
import dev.specify.catalog.Query;
import dev.specify.io.Node;
import dev.specify.ops.ProjectAccess;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** `search`, for anything that has catalogs. */
final class SearchCommand extends Action {
  private static final int USUAL_LIMIT = 200;

  private final CatalogKind kind;
  private final Function<ProjectAccess, Set<String>> installedIds;
  private final Supplier<List<String>> words =
      words("WORDS", "Each must be in the id, name, tags or description.", 0);
  private final Supplier<Optional<String>> tag =
      option("--tag", "TAG", "Only those with this tag.");
  private final Supplier<Optional<String>> author =
      option("--author", "NAME", "Only those by this author.");
  private final Supplier<Boolean> verified =
      flag("Only those that their catalog calls verified.", "--verified");
  private final Supplier<Optional<String>> limit =
      option("--limit", "N", "Show at most this many (default " + USUAL_LIMIT + "; 0 for all).");
  private final Supplier<Boolean> json = jsonFlag();

  SearchCommand(CatalogKind kind, Function<ProjectAccess, Set<String>> installedIds) {
    this.kind = kind;
    this.installedIds = installedIds;
  }

  @Override
  int run(Context context) {
    int most = limit.get().map(text -> Node.of(text).integerOr(-1)).orElse(USUAL_LIMIT);
    if (most < 0) {
      throw usageError("--limit takes a whole number");
    }
    Set<String> installed = context.projectIfAny().map(installedIds).orElse(Set.of());
    Catalogs catalogs = context.catalogs(kind);
    String text = String.join(" ", words.get());
    Catalogs.Results results =
        catalogs.search(
            new Query(text, tag.get().orElse(""), author.get().orElse(""), verified.get()),
            most == 0 ? Integer.MAX_VALUE : most);
    Console console = context.console();
    if (json.get()) {
      List<Node> entries =
          results.entries().stream()
              .map(it -> EntryView.toJson(it, installed.contains(it.id())))
              .toList();
      console.json(
          Node.mapping().with("total", results.total()).with(kind.plural(), Node.list(entries)));
    } else if (results.total() == 0) {
      console.line("No " + kind.word() + " matches.");
      console.hint(
          catalogs.suggest(text)
              + "try fewer words, or see `specify "
              + kind.command()
              + " catalog list`");
    } else {
      EntryView.printList(results.entries(), installed::contains, console);
    }
    if (results.total() > results.entries().size()) {
      console.note(
          "these are the best "
              + results.entries().size()
              + " of "
              + results.total()
              + "; `--limit 0` shows all");
    }
    return Main.DONE;
  }
}
