package dev.specify.cli;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.Query;
import dev.specify.io.Node;
import dev.specify.ops.ProjectAccess;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Shelf;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** `extension list` and `preset list`. */
final class ListCommand extends Action {
  private final PackageKind kind;
  private final Supplier<Boolean> available =
      flag("Also list what could be added.", "--available", "--all");
  private final Supplier<Boolean> json = jsonFlag();

  ListCommand(PackageKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    ProjectAccess project = context.project();
    Shelf shelf = project.read(it -> it.shelf(kind));
    List<CatalogEntry> others = new ArrayList<>();
    if (available.get()) {
      others.addAll(
          context
              .catalogs(CatalogKind.of(kind))
              .search(new Query("", "", "", false), Integer.MAX_VALUE)
              .entries());
      others.removeIf(it -> shelf.find(it.id()).isPresent());
    }
    Console console = context.console();
    if (json.get()) {
      List<Node> items = new ArrayList<>();
      shelf.byPriority().forEach(it -> items.add(PackageView.toJson(it)));
      others.forEach(it -> items.add(EntryView.toJson(it, false)));
      console.json(Node.mapping().with(kind.plural(), Node.list(items)));
      return Main.DONE;
    }
    if (shelf.all().isEmpty()) {
      console.line("No " + kind.plural() + " are installed.");
      if (!available.get()) {
        console.hint("find one with `specify " + kind.word() + " search`");
      }
    }
    for (Installed item : shelf.byPriority()) {
      console.heading(PackageView.title(item));
      console.line("  " + item.manifest().map(Manifest::description).orElse(item.problem()));
      console.line(
          "  "
              + PackageView.status(item)
              + ", priority "
              + item.priority()
              + item.manifest().map(it -> "; " + PackageView.counts(it)).orElse(""));
    }
    if (!others.isEmpty()) {
      console.heading("\nAvailable");
      console.table(
          "  ",
          others.stream()
              .map(
                  it ->
                      List.of(
                          it.id(),
                          it.version(),
                          EntryView.catalog(it.source()),
                          Console.shorten(it.description())))
              .toList());
    }
    return Main.DONE;
  }
}
