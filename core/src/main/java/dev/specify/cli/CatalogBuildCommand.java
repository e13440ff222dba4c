package dev.specify.cli;

import dev.specify.authoring.ArtifactSearch;
import dev.specify.authoring.BaseUrl;
import dev.specify.authoring.OutputFolder;
import dev.specify.authoring.Site;
import dev.specify.catalog.CatalogKind;
import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.io.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** `catalog build`. */
final class CatalogBuildCommand extends Action {
  private final Supplier<String> folder =
      argument("FOLDER", "Holds packed archives, or the folders of packages and workflows.");
  private final Supplier<Optional<String>> baseUrl =
      option("--base-url", "URL", "Where the output folder will be served. Required.");
  private final Supplier<Optional<String>> output =
      option("--output", "DIR", "Where the catalogs and archives go (default: FOLDER).");
  private final Supplier<Boolean> dryRun =
      flag("Show what would be listed, and write nothing.", "--dry-run");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    BaseUrl url =
        BaseUrl.parse(baseUrl.get().orElseThrow(() -> usageError("--base-url is missing")));
    Environment environment = context.environment();
    Console console = context.console();
    String shown = output.get().orElseGet(folder);
    Path target = environment.path(shown);
    ArtifactSearch.Result found =
        ArtifactSearch.in(environment.path(folder.get()), folder.get(), target, console::warn);
    ReportPrinter printer = new ReportPrinter(console, found.report());
    if (!found.report().passes(false)) {
      return printer.print(json.get(), false, Node.mapping(), "");
    }
    Site site = new Site(found.artifacts(), url);
    Map<String, Blob> changes = site.changesTo(target, console::warn);
    if (!dryRun.get()) {
      changes.forEach(new OutputFolder(target, environment.disk())::write);
    }
    Node details =
        Node.mapping()
            .with("dry_run", dryRun.get())
            .with("output", target.toString())
            .with("written", Node.texts(changes.keySet()))
            .with(
                "catalogs",
                Node.list(site.kinds().stream().map(kind -> toJson(site, kind, url)).toList()));
    return printer.print(json.get(), false, details, summary(site, url, shown));
  }

  private String summary(Site site, BaseUrl url, String target) {
    List<List<String>> rows = new ArrayList<>();
    for (CatalogKind kind : site.kinds()) {
      site.listed(kind)
          .forEach(
              it ->
                  rows.add(
                      List.of(
                          "  " + kind.word(), it.id(), it.version().toString(), it.fileName())));
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        (dryRun.get() ? "Would list " : "Listed ")
            + Text.count(rows.size(), "package")
            + " in "
            + target);
    lines.addAll(Console.align(rows));
    lines.add("\nOnce that folder is served, users run:");
    site.kinds().forEach(kind -> lines.add("  " + addCommand(site, kind, url)));
    return String.join("\n", lines);
  }

  private static Node toJson(Site site, CatalogKind kind, BaseUrl url) {
    List<Node> packages =
        site.listed(kind).stream()
            .map(
                it ->
                    Node.mapping()
                        .with("id", it.id())
                        .with("version", it.version().toString())
                        .with("archive", it.fileName())
                        .with("sha256", it.sha256()))
            .toList();
    return Node.mapping()
        .with("kind", kind.word())
        .with("url", site.catalogUrl(kind))
        .with("add_command", addCommand(site, kind, url))
        .with("packages", Node.list(packages));
  }

  private static String addCommand(Site site, CatalogKind kind, BaseUrl url) {
    return "specify "
        + kind.word()
        + " catalog add "
        + ShellWords.quote(site.catalogUrl(kind))
        + " --name "
        + url.suggestedName()
        + " --install-allowed";
  }
}
