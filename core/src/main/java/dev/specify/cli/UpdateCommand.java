package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.ops.Candidate;
import dev.specify.ops.Disclosure;
import dev.specify.ops.Outcome;
import dev.specify.ops.PackageFinder;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.UpdateCheck;
import dev.specify.ops.UpdatePackage;
import dev.specify.packages.PackageKind;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.project.Shelf;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** `extension update` and `preset update`. Each package is a transaction of its own. */
final class UpdateCommand extends ChangeAction {
  private final PackageKind kind;
  private final Supplier<Optional<String>> name =
      optionalArgument("ID", "Its id or display name; all, if none is given.");
  private final Supplier<Boolean> ignoreVersion =
      flag("Update even to a copy that asks for another version.", "--ignore-version");

  private final Map<String, Node> report = new TreeMap<>();
  private boolean failed;

  UpdateCommand(PackageKind kind) {
    super("Do not ask");
    this.kind = kind;
    hiddenFlag("--all");
  }

  @Override
  int run(Context context) {
    ProjectAccess access = context.project();
    Project project = access.read(it -> it);
    Shelf shelf = project.shelf(kind);
    PackageFinder finder = context.finder(kind, access.root());
    List<UpdatePackage> updates = new ArrayList<>();
    for (Installed item :
        name.get().map(it -> List.of(shelf.require(it))).orElseGet(shelf::byPriority)) {
      attempt(
          item,
          context,
          () -> prepare(UpdateCheck.of(item, finder), project, context).ifPresent(updates::add));
    }
    if (!updates.isEmpty()
        && confirmed(context, "Update " + Console.count(updates.size(), kind.word()) + "?")) {
      updates.forEach(
          update ->
              attempt(update.seen(), context, () -> install(update, access, context.console())));
    }
    if (json.get()) {
      context
          .console()
          .json(
              Node.mapping()
                  .with("dry_run", dryRun.get())
                  .with(kind.plural(), Node.list(report.values())));
    } else if (shelf.all().isEmpty()) {
      context.console().line("No " + kind.plural() + " are installed.");
    }
    return failed ? Main.FAILED : Main.DONE;
  }

  private Optional<UpdatePackage> prepare(
      UpdateCheck.Result check, Project project, Context context) {
    Installed item = check.item();
    UserError failure = check.failure();
    UpdateCheck.Offer offer = check.offer();
    if (failure != null && (check.origin() != null || name.get().isPresent())) {
      throw failure;
    }
    report.put(
        item.id(), row(item, failure != null ? "skipped" : offer != null ? "declined" : "current"));
    if (failure != null) {
      context.console().warn(failure.problem() + "; " + failure.hint().orElse(""));
    } else if (offer == null && !json.get()) {
      context.console().line(item.id() + " " + item.version() + " is up to date");
    }
    if (offer == null) {
      return Optional.empty();
    }
    Candidate candidate = offer.candidate().get();
    List<Disclosure> news = Disclosure.of(candidate.contents(), Optional.of(project));
    String heading =
        item.id()
            + " "
            + item.version()
            + " -> "
            + offer.version()
            + ", from "
            + candidate.origin().describe();
    new DisclosurePrinter(context.console())
        .print(heading + (news.isEmpty() ? "" : "; the new copy also"), news);
    return Optional.of(new UpdatePackage(item, candidate, ignoreVersion.get()));
  }

  private void install(UpdatePackage update, ProjectAccess access, Console console) {
    Outcome outcome =
        dryRun.get() ? access.preview(update, onEdit()) : access.change(update, onEdit());
    Installed item = update.seen();
    String version = update.candidate().manifest().version().toString();
    OutcomePrinter printer = new OutcomePrinter(console, outcome);
    outcome.warnings().forEach(console::warn);
    report.put(
        item.id(),
        row(item, "updated").with("new_version", version).with("files", printer.files()));
    if (!json.get() && dryRun.get()) {
      printer.preview();
    } else if (!json.get()) {
      printer.done(
          "Updated "
              + item.id()
              + " to "
              + version
              + "; `specify "
              + kind.word()
              + " rollback "
              + item.id()
              + "` goes back");
    }
    outcome.requireNoConflict();
  }

  /** One package's failure must not hold up the others. */
  private void attempt(Installed item, Context context, Runnable work) {
    try {
      work.run();
    } catch (UserError failure) {
      failed = true;
      report.put(item.id(), row(item, "failed").with("error", failure.summary()));
      context.console().error(failure.causing("the " + item.label() + " was not updated"));
    }
  }

  private static Node row(Installed item, String status) {
    return Node.mapping()
        .with("id", item.id())
        .with("version", item.version())
        .with("status", status);
  }
}
