package dev.specify.cli;

import static java.util.stream.Collectors.joining;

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
import dev.specify.stack.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `extension add` and `preset add`. */
final class AddCommand extends ChangeAction {
  private final PackageKind kind;
  private final Supplier<Optional<String>> source =
      optionalArgument("SOURCE", "A folder, a ZIP, a tar.gz, or an id.");
  private final Supplier<Optional<String>> dev =
      flagOrOption("--dev", "PATH", "Take the source as a path, never as an id.");
  private final Supplier<Optional<String>> priority =
      option("--priority", "N", "Its place in the stack; the smallest wins (default 10).");
  private final Supplier<Boolean> ignoreVersion =
      flag("Install it even if it asks for another version.", "--ignore-version");

  AddCommand(PackageKind kind) {
    super("Replace an installed copy, keeping its config");
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    String typed =
        dev.get()
            .filter(it -> !it.isEmpty())
            .or(source)
            .filter(it -> !it.isBlank())
            .orElseThrow(() -> usageError("nothing to add: give a folder, an archive or an id"));
    Integer place = priority.get().map(this::priority).orElse(null);
    ProjectAccess project = context.project();
    PackageFinder finder = context.finder(kind, project.root());
    Candidate candidate = dev.get().isPresent() ? finder.atPath(typed) : finder.find(typed);
    Step add = new AddPackage(candidate, place, force.get(), ignoreVersion.get());
    return apply(context, project, add, outcome -> summary(outcome, candidate.manifest().id()));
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
    for (Hook hook : new HookSelection(List.of(id)).in(outcome.project())) {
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
