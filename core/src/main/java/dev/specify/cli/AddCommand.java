package dev.specify.cli;

import static java.util.stream.Collectors.joining;

import dev.specify.catalog.Checksum;
import dev.specify.ops.AddPackage;
import dev.specify.ops.Candidate;
import dev.specify.ops.HookSelection;
import dev.specify.ops.Outcome;
import dev.specify.ops.PackageFinder;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.Step;
import dev.specify.packages.Hook;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.project.Installed;
import dev.specify.project.Origin;
import dev.specify.render.HookSchedule;
import dev.specify.stack.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `extension add` and `preset add`. */
final class AddCommand extends ChangeAction {
  private final PackageKind kind;
  private final Supplier<Optional<String>> source =
      optionalArgument(
          "SOURCE", "An id or display name, a folder, a ZIP, a tar.gz, or an address.");
  private final Supplier<Optional<String>> dev =
      flagOrOption("--dev", "PATH", "Take the source as a path, never as an id.");
  private final Supplier<Optional<String>> from = option("--from", "URL", "Download this archive.");
  private final Supplier<Optional<String>> sha256 =
      option("--sha256", "HASH", "What the archive's SHA-256 must be.");
  private final Supplier<Optional<String>> catalog =
      option("--catalog", "NAME", "Look for the id in this catalog only.");
  private final Supplier<Optional<String>> priority =
      option("--priority", "N", "Its place in the stack; the smallest wins (default 10).");
  private final Supplier<Boolean> ignoreVersion =
      flag("Install it even if it asks for another version of specify.", "--ignore-version");

  AddCommand(PackageKind kind) {
    super("Replace an installed copy, keeping its config");
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    String typed =
        dev.get()
            .filter(it -> !it.isEmpty())
            .or(from)
            .or(source)
            .filter(it -> !it.isBlank())
            .orElseThrow(
                () -> usageError("nothing to add: give an id, a folder, an archive or --from URL"));
    Integer place = priority.get().map(this::priority).orElse(null);
    ProjectAccess project = context.project();
    Candidate candidate = find(typed, context.finder(kind, project.root()));
    String id = candidate.manifest().id();
    if (from.get().isPresent() && source.get().filter(it -> !it.equals(id)).isPresent()) {
      context
          .console()
          .warn("the archive holds `" + id + "`, not `" + source.get().orElseThrow() + "`");
    }
    // Only a download is worth loading the project twice for, to tell what it replaces and what is
    // new.
    new DisclosurePrinter(context.console())
        .beforeInstalling(
            candidate,
            candidate.isDownloaded() ? Optional.of(project.read(it -> it)) : Optional.empty());
    if (!agreed(candidate, context)) {
      return Main.DONE;
    }
    Step add = new AddPackage(candidate, place, force.get(), ignoreVersion.get());
    return apply(context, project, add, outcome -> summary(outcome, id));
  }

  private Candidate find(String typed, PackageFinder finder) {
    Optional<Checksum> checksum = Checksum.parse(sha256.get().orElse(""), "--sha256");
    if (checksum.isPresent() || (from.get().isPresent() && dev.get().isEmpty())) {
      return finder.atAddress(typed, checksum);
    }
    if (dev.get().isPresent()) {
      return finder.atPath(typed);
    }
    return catalog
        .get()
        .map(
            name ->
                finder.fromCatalog(finder.lookUp(typed, List.of(finder.catalogs().named(name)))))
        .orElseGet(() -> finder.find(typed));
  }

  /** As by Spec Kit, a script is asked only about an extension from a bare address. */
  private boolean agreed(Candidate candidate, Context context) {
    boolean unvouched =
        kind == PackageKind.EXTENSION && candidate.origin().type() == Origin.Type.URL;
    return !(unvouched || candidate.isDownloaded())
        || trusted(context, "`" + candidate.manifest().id() + "`", unvouched);
  }

  private String summary(Outcome outcome, String id) {
    Installed item = outcome.project().shelf(kind).require(id);
    List<List<String>> rows = new ArrayList<>();
    for (Resource command : item.present(ResourceType.COMMAND)) {
      Command resolved = outcome.output().commands().get(command.name());
      if (resolved != null && item.isActive()) {
        String typed =
            outcome.output().agents().stream()
                .findFirst()
                .map(it -> it.invocation(command.name()))
                .orElse(command.name());
        rows.add(List.of("  " + typed, Console.shorten(resolved.description())));
      }
    }
    List<Resource> templates =
        kind == PackageKind.PRESET ? item.present(ResourceType.TEMPLATE) : List.of();
    List<String> lines = new ArrayList<>(Console.align(rows));
    lines.add(
        0,
        "Installed the "
            + kind.word()
            + " "
            + PackageView.title(item)
            + (item.enabled() ? "" : ", which stays disabled"));
    if (!templates.isEmpty()) {
      lines.add("  templates: " + templates.stream().map(Resource::name).collect(joining(", ")));
    }
    HookSchedule schedule =
        new HookSchedule(outcome.project(), outcome.output().commands().keySet());
    for (Hook hook :
        new HookSelection(List.of(id))
            .in(outcome.project()).stream()
                .filter(
                    it -> schedule.obstacle(it).isEmpty() && !it.event().equals(Hook.AFTER_INIT))
                .toList()) {
      lines.add(
          "  hook "
              + hook.event()
              + ": "
              + hook.command()
              + (hook.optional() ? " (offered)" : " (always runs)"));
    }
    return String.join("\n", lines);
  }
}
