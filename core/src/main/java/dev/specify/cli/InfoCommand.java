package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.catalog.CatalogEntry;
import dev.specify.ops.PackageFinder;
import dev.specify.ops.ProjectAccess;
import dev.specify.packages.Contents;
import dev.specify.packages.Hook;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.Strategy;
import dev.specify.project.Installed;
import dev.specify.project.Pin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `extension info` and `preset info`. */
final class InfoCommand extends Action {
  private final PackageKind kind;
  private final Supplier<String> name = argument("ID", "Its id or display name.");
  private final Supplier<Boolean> json = jsonFlag();

  InfoCommand(PackageKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    Optional<ProjectAccess> project = context.projectIfAny();
    Optional<Installed> installed =
        project.flatMap(access -> access.read(it -> it.shelf(kind).lookUp(name.get())));
    if (installed.isPresent()) {
      show(installed.get(), context.console());
    } else {
      PackageFinder finder =
          context.finder(
              kind, project.map(ProjectAccess::root).orElse(context.environment().directory()));
      CatalogEntry entry = finder.lookUp(name.get(), finder.catalogs().sources());
      show(entry, finder.installCommand(entry), context.console());
    }
    return Main.DONE;
  }

  private void show(CatalogEntry entry, String installCommand, Console console) {
    if (json.get()) {
      console.json(EntryView.toJson(entry, false));
      return;
    }
    console.heading(entry.name() + " (" + entry.id() + ") " + entry.version());
    List<List<String>> facts = new ArrayList<>();
    facts.add(
        List.of(
            "Catalog", EntryView.catalog(entry.source()) + (entry.verified() ? ", verified" : "")));
    facts.add(List.of("Requires", entry.requires()));
    facts.add(
        List.of(
            "Provides",
            entry.provides().entrySet().stream()
                .map(it -> it.getKey() + " " + it.getValue())
                .collect(joining(", "))));
    facts.add(List.of("Install", installCommand));
    printFacts(entry.description(), entry.about(), facts, console);
  }

  private static void printFacts(
      String description, Manifest.About about, List<List<String>> more, Console console) {
    console.line(description + "\n");
    List<List<String>> facts = new ArrayList<>();
    facts.add(List.of("Author", about.author()));
    facts.add(List.of("License", about.license()));
    facts.add(List.of("Repository", about.repository()));
    facts.add(List.of("Tags", String.join(", ", about.tags())));
    facts.addAll(more);
    facts.removeIf(fact -> fact.get(1).isEmpty());
    console.table("  ", facts);
  }

  private void show(Installed item, Console console) {
    if (json.get()) {
      console.json(PackageView.toJson(item));
      return;
    }
    console.heading(PackageView.title(item));
    Pin pin = item.pin();
    List<List<String>> facts =
        List.of(
            List.of("Status", PackageView.status(item)),
            List.of("Priority", Integer.toString(item.priority())),
            List.of("Origin", pin == null ? "not recorded" : pin.origin().describe()),
            List.of("Folder", item.folder()));
    Contents contents = item.contents();
    if (contents == null) {
      console.line(item.problem());
      console.table("  ", facts);
    } else {
      describe(contents, facts, console);
    }
  }

  private static void describe(Contents contents, List<List<String>> moreFacts, Console console) {
    Manifest manifest = contents.manifest();
    List<List<String>> facts = new ArrayList<>(moreFacts);
    facts.add(List.of("Requires", manifest.requires().toString()));
    facts.add(List.of("Permissions", String.join(", ", manifest.permissions())));
    facts.add(
        List.of(
            "Config",
            manifest.configFiles().stream().map(Manifest.ConfigFile::name).collect(joining(", "))));
    printFacts(manifest.description(), manifest.about(), facts, console);

    List<List<String>> rows = new ArrayList<>();
    for (Resource resource : manifest.resources()) {
      String strategy =
          contents
              .files()
              .find(resource.file())
              .map(resource::strategy)
              .map(it -> it == Strategy.REPLACE ? "" : " (" + it.word() + ")")
              .orElse(" (missing)");
      rows.add(
          List.of(
              resource.type().word(),
              String.join(", ", resource.names()) + strategy,
              Console.shorten(resource.description())));
    }
    for (Hook hook : manifest.hooks()) {
      rows.add(
          List.of(
              "hook",
              hook.event(),
              hook.command() + (hook.optional() ? " (offered)" : " (always runs)")));
    }
    console.heading("\nProvides");
    console.table("  ", rows);
  }
}
