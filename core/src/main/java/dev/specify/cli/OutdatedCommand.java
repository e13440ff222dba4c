package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.ops.PackageFinder;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.UpdateCheck;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Origin;
import dev.specify.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** `specify outdated`. */
final class OutdatedCommand extends Action {
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    ProjectAccess access = context.project();
    Project project = access.read(it -> it);
    List<UpdateCheck.Result> results = new ArrayList<>();
    for (PackageKind kind : PackageKind.values()) {
      PackageFinder finder = context.finder(kind, access.root());
      project.shelf(kind).byPriority().forEach(item -> results.add(UpdateCheck.of(item, finder)));
    }
    results.removeIf(result -> result.offer() == null && result.failure() == null);
    Console console = context.console();
    if (json.get()) {
      console.json(
          Node.mapping()
              .with("packages", Node.list(results.stream().map(OutdatedCommand::toJson).toList())));
    } else {
      print(results, console);
    }
    return results.stream().anyMatch(it -> it.failure() != null && it.origin() != null)
        ? Main.FAILED
        : Main.DONE;
  }

  private static void print(List<UpdateCheck.Result> results, Console console) {
    List<List<String>> rows = new ArrayList<>();
    Set<String> commands = new TreeSet<>();
    for (UpdateCheck.Result result : results) {
      Installed item = result.item();
      UpdateCheck.Offer offer = result.offer();
      UserError failure = result.failure();
      Origin origin = result.origin();
      if (offer != null && origin != null) {
        String available =
            offer.version() + (offer.version().equals(item.version()) ? " (other content)" : "");
        rows.add(
            List.of(item.kind().word(), item.id(), item.version(), available, origin.describe()));
        commands.add("`specify " + item.kind().word() + " update`");
      } else if (failure != null && origin == null) {
        console.warn(failure.problem() + "; " + failure.hint().orElse(""));
      } else if (failure != null) {
        console.error(failure.causing("cannot tell whether the " + item.label() + " is current"));
      }
    }
    if (results.isEmpty()) {
      console.line("Every package is up to date.");
    } else if (!rows.isEmpty()) {
      rows.add(0, List.of("KIND", "ID", "INSTALLED", "AVAILABLE", "FROM"));
      console.table("", rows);
      console.hint("run " + String.join(" and ", commands));
    }
  }

  private static Node toJson(UpdateCheck.Result result) {
    return Node.mapping()
        .with("kind", result.item().kind().word())
        .with("id", result.item().id())
        .with("version", result.item().version())
        .with(
            "available",
            Optional.ofNullable(result.offer()).map(UpdateCheck.Offer::version).orElse(null))
        .with(
            "origin", Optional.ofNullable(result.origin()).map(it -> it.type().word()).orElse(null))
        .with("error", Optional.ofNullable(result.failure()).map(UserError::summary).orElse(null));
  }
}
