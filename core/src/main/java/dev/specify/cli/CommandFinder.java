package dev.specify.cli;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.io.Node;
import dev.specify.io.Workspace;
import dev.specify.ops.ProjectAccess;
import dev.specify.packages.PackageKind;
import dev.specify.packages.PackageLoader;
import dev.specify.project.Project;
import dev.specify.render.Agent;
import dev.specify.search.CommandSearch;
import dev.specify.search.Query;
import dev.specify.search.Scored;
import dev.specify.workflow.WorkflowLibrary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** `specify search --commands`. */
final class CommandFinder {
  private final Context context;
  private final ProjectAccess access;
  private final Project project;
  private final Optional<Agent> agent;
  private final CommandSearch search = new CommandSearch();

  /**
   * @param available whether what the catalogs offer counts too
   */
  CommandFinder(Context context, boolean available) {
    this.context = context;
    this.access = context.project();
    this.project = access.read(loaded -> loaded);
    this.agent = ProjectAccess.defaultAgent(access.root(), context.environment());
    search.addCommands(project);
    search.addWorkflows(access.root(), context.console()::warn);
    if (available) {
      for (PackageKind kind : PackageKind.values()) {
        addOffers(
            CatalogKind.of(kind),
            project.shelf(kind).installed().keySet(),
            new PackageLoader(kind, ignored -> {}));
      }
      addOffers(
          CatalogKind.WORKFLOW,
          new WorkflowLibrary(new Workspace(access.root())).workflowVersions().keySet(),
          null);
    }
  }

  /** With no words, lists everything. */
  void print(String words, int most, HitPrinter printer) {
    printer.report(
        words.isEmpty() ? search.all(most) : search.best(new Query(words), most),
        this::toJson,
        hit -> title(hit.key()),
        hit -> hit.key().description());
  }

  private void addOffers(CatalogKind kind, Set<String> installed, @Nullable PackageLoader loader) {

    for (CatalogEntry entry : context.catalogs(kind).all()) {
      if (!installed.contains(entry.id())) {
        List<String> words = new ArrayList<>(entry.about().tags());
        if (loader != null && loader.isBundled(entry.id())) {
          loader
              .bundled(entry.id())
              .manifest()
              .resources()
              .forEach(it -> words.add(it.description()));
        }
        search.addOffer(kind.word(), entry.id(), entry.description(), String.join(" ", words));
      }
    }
  }

  private Node toJson(Scored<CommandSearch.Hit> scored) {
    CommandSearch.Hit hit = scored.key();
    return Node.mapping()
        .with("kind", hit.kind())
        .with("name", hit.name())
        .with("invocation", hit.isCommand() ? title(hit) : null)
        .with("description", hit.description())
        .with("installed", hit.installed())
        .with("confidence", Node.of(BigDecimal.valueOf(Math.round(scored.confidence() * 100), 2)));
  }

  private String title(CommandSearch.Hit hit) {
    if (hit.isCommand()) {
      return agent.map(it -> it.invocation(hit.name())).orElse("/" + hit.name());
    }
    return hit.kind() + " " + hit.name() + (hit.installed() ? "" : " (not installed)");
  }
}
