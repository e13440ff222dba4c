package dev.specify.cli;

import dev.specify.catalog.CatalogEntry;
import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.Query;
import dev.specify.io.Node;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.io.YamlWriter;
import dev.specify.ops.AgentListing;
import dev.specify.project.Project;
import dev.specify.render.Agent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * `integration list`, `search` and `info`. What only a catalog lists can be shown, not installed.
 */
final class IntegrationListCommand extends Action {
  /** What is asked. */
  enum Verb {
    LIST,
    SEARCH,
    INFO
  }

  private final Verb verb;
  private final Supplier<List<String>> words;
  private final Supplier<Boolean> withCatalogs;
  private final Supplier<Optional<String>> tag;
  private final Supplier<Optional<String>> author;
  private final Supplier<Boolean> json = jsonFlag();

  IntegrationListCommand(Verb verb) {
    this.verb = verb;
    words =
        verb == Verb.LIST
            ? List::of
            : words(
                verb == Verb.INFO ? "AGENT" : "WORDS",
                "A key or a name.",
                verb == Verb.INFO ? 1 : 0);
    withCatalogs =
        verb == Verb.LIST ? flag("Also list what the catalogs have.", "--catalog") : () -> true;
    tag =
        verb == Verb.SEARCH
            ? option("--tag", "TAG", "Only catalog entries with this tag.")
            : Optional::empty;
    author =
        verb == Verb.SEARCH
            ? option("--author", "NAME", "Only catalog entries by this author.")
            : Optional::empty;
  }

  @Override
  int run(Context context) {
    List<AgentListing> known =
        AgentListing.all(context.projectIfAny().map(it -> it.read(Project::setup)));
    List<String> keys = known.stream().map(it -> it.agent().key()).toList();
    String text = String.join(" ", words.get()).toLowerCase(Locale.ROOT);
    List<AgentListing> agents = known.stream().filter(it -> matches(it.agent(), text)).toList();
    List<CatalogEntry> entries = new ArrayList<>();
    if (withCatalogs.get() && (verb != Verb.INFO || agents.isEmpty())) {
      Query query = new Query(text, tag.get().orElse(""), author.get().orElse(""), false);
      entries.addAll(
          context.catalogs(CatalogKind.INTEGRATION).search(query, Integer.MAX_VALUE).entries());
      entries.removeIf(
          it ->
              (verb == Verb.INFO && !it.id().equals(text))
                  || agents.stream().anyMatch(own -> own.agent().key().equals(it.id())));
    }
    if (verb == Verb.INFO && agents.isEmpty() && entries.isEmpty()) {
      throw new UserError(
          "`" + text + "` is not a known agent",
          Suggestion.among(text, keys) + "see `specify integration list`");
    }
    List<Node> items =
        new ArrayList<>(agents.stream().map(IntegrationListCommand::toJson).toList());
    entries.forEach(it -> items.add(EntryView.toJson(it, false)));
    if (json.get()) {
      context
          .console()
          .json(
              verb == Verb.INFO
                  ? items.get(0)
                  : Node.mapping().with("integrations", Node.list(items)));
    } else if (verb == Verb.INFO) {
      context.console().data(YamlWriter.write(items.get(0)));
    } else {
      print(agents, entries, context.console());
    }
    return Main.DONE;
  }

  private boolean matches(Agent agent, String text) {
    String name = agent.name().toLowerCase(Locale.ROOT);
    if (verb == Verb.INFO) {
      return agent.key().equals(text) || agent.aliases().contains(text) || name.equals(text);
    }
    return tag.get().isEmpty()
        && author.get().isEmpty()
        && (agent.key() + " " + name).contains(text);
  }

  private static void print(
      List<AgentListing> agents, List<CatalogEntry> entries, Console console) {
    console.table(
        "",
        agents.stream()
            .map(
                it ->
                    List.of(it.agent().key(), it.agent().name(), it.agent().folder(), it.status()))
            .toList());
    EntryView.printList(entries, id -> false, console);
    if (!entries.isEmpty()) {
      console.hint(
          "to use an agent that is only in a catalog, define it with `specify integration scaffold KEY`");
    } else if (agents.isEmpty()) {
      console.line("No agent matches.");
      console.hint(
          "`specify integration list` shows them all, and `specify integration scaffold KEY` starts one of your own");
    }
  }

  private static Node toJson(AgentListing listing) {
    Agent agent = listing.agent();
    return Node.mapping()
        .with("id", agent.key())
        .with("name", agent.name())
        .with("installed", listing.installed())
        .with("default", listing.isDefault())
        .with("built_in", !listing.ownDefinition())
        .with("layout", agent.layout().name().toLowerCase(Locale.ROOT))
        .with("folder", agent.folder())
        .with("invocation", agent.invocation("speckit.plan"))
        .with("context_file", agent.contextFile())
        .with("program", agent.programs().stream().findFirst().orElse(null))
        .with("options", Node.texts(agent.options().stream().map(it -> "--" + it).toList()));
  }
}
