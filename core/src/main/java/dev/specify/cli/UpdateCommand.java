package dev.specify.cli;

import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.ops.Candidate;
import dev.specify.ops.Disclosure;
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
import java.util.Optional;
import java.util.function.Supplier;

/** `extension update` and `preset update`. */
final class UpdateCommand extends UpdateAction {
  private final PackageKind kind;
  private final Supplier<Optional<String>> name =
      optionalArgument("ID", "Its id or display name; all, if none is given.");
  private final Supplier<Boolean> ignoreVersion =
      flag("Update even to a copy that asks for another version of specify.", "--ignore-version");

  UpdateCommand(PackageKind kind) {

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
          subject(item),
          context.console(),
          () -> prepare(UpdateCheck.of(item, finder), project, context).ifPresent(updates::add));
    }
    if (!updates.isEmpty()
        && confirmed(context, "Update " + Text.count(updates.size(), kind.word()) + "?")) {
      updates.forEach(update -> install(update, access, context.console()));
    }
    return finish(kind.plural(), kind.word(), context.console());
  }

  private Optional<UpdatePackage> prepare(
      UpdateCheck.Result check, Project project, Context context) {
    Installed item = check.item();
    UserError failure = check.failure();
    UpdateCheck.Offer offer = check.offer();
    if (failure != null && (check.origin() != null || name.get().isPresent())) {
      throw failure;
    }
    if (failure != null) {
      skipped(subject(item));
      context.console().warn(failure.problem() + "; " + failure.hint().orElse(""));
      return Optional.empty();
    }
    if (offer == null) {
      current(subject(item), context.console());
      return Optional.empty();
    }
    offered(subject(item));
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
    Subject subject = subject(update.seen());
    String version = update.candidate().manifest().version().toString();
    String undo = "; `specify " + kind.word() + " rollback " + subject.id() + "` goes back";
    attempt(subject, console, () -> install(subject, version, update, access, console, undo));
  }

  private static Subject subject(Installed item) {
    return new Subject(item.id(), item.version(), item.label());
  }
}
