package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.ops.ProjectAccess;
import dev.specify.packages.Contents;
import dev.specify.packages.Hook;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.Strategy;
import dev.specify.project.Installed;
import dev.specify.project.Pin;
import dev.specify.project.Shelf;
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
    ProjectAccess project = context.project();
    Shelf shelf = project.read(it -> it.shelf(kind));
    Optional<Installed> installed = shelf.lookUp(name.get());
    Console console = context.console();
    if (installed.isPresent()) {
      show(installed.get(), console);
      return Main.DONE;
    }
    Contents bundled =
        context
            .finder(kind, project.root())
            .findBundled(name.get())
            .orElseThrow(() -> shelf.notInstalled(name.get()))
            .contents();
    Manifest manifest = bundled.manifest();
    if (json.get()) {
      console.json(PackageView.toJson(manifest));
    } else {
      console.heading(manifest.name() + " (" + manifest.id() + ") " + manifest.version());
      describe(
          bundled,
          List.of(
              List.of(
                  "Status",
                  "not installed; `specify "
                      + kind.word()
                      + " add "
                      + manifest.id()
                      + "` adds it")),
          console);
    }
    return Main.DONE;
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
    console.line(manifest.description() + "\n");
    List<List<String>> facts = new ArrayList<>(moreFacts);
    facts.add(List.of("Author", manifest.about().author()));
    facts.add(List.of("License", manifest.about().license()));
    facts.add(List.of("Repository", manifest.about().repository()));
    facts.add(List.of("Tags", String.join(", ", manifest.about().tags())));
    facts.add(List.of("Requires", manifest.requires().toString()));
    facts.add(
        List.of(
            "Config",
            manifest.configFiles().stream().map(Manifest.ConfigFile::name).collect(joining(", "))));
    facts.removeIf(fact -> fact.get(1).isEmpty());
    console.table("  ", facts);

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
