package dev.specify.cli;

import dev.specify.catalog.Checksum;
import dev.specify.io.UserError;
import dev.specify.ops.AddWorkflow;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.WorkflowPackage;
import dev.specify.ops.WorkflowPackageFinder;
import dev.specify.workflow.InstalledKind;
import java.util.Optional;
import java.util.function.Supplier;

/** `workflow add` and `workflow step add`. */
final class WorkflowAddCommand extends ChangeAction {
  private final InstalledKind kind;
  private final Supplier<Optional<String>> source =
      optionalArgument("SOURCE", "An id, a YAML file, a folder, a ZIP, a tar.gz, or an address.");
  private final Supplier<Boolean> dev = flag("Take the source as a path, never as an id.", "--dev");
  private final Supplier<Optional<String>> from =
      option("--from", "URL", "Download this; SOURCE is then the id that it must have.");
  private final Supplier<Optional<String>> sha256 =
      option("--sha256", "HASH", "What the file's SHA-256 must be.");

  WorkflowAddCommand(InstalledKind kind) {
    super("Replace an installed copy that you have edited");
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    String typed =
        from.get()
            .or(source)
            .filter(it -> !it.isBlank())
            .orElseThrow(
                () -> usageError("nothing to add: give an id, a file, a folder or --from URL"));
    ProjectAccess project = context.project();
    WorkflowPackageFinder finder = WorkflowCommands.finder(kind, context, project.root());
    Optional<Checksum> checksum = Checksum.parse(sha256.get().orElse(""), "--sha256");
    WorkflowPackage candidate =
        dev.get() || from.get().isPresent() || checksum.isPresent()
            ? finder.at(typed, checksum)
            : finder.find(typed);
    String expected = from.get().flatMap(it -> source.get()).orElse(candidate.id());
    if (!expected.equals(candidate.id())) {
      throw new UserError(
          "the download holds the " + candidate.label() + ", not `" + expected + "`",
          "check the address, or give that id; nothing was changed");
    }
    if (candidate.source().isDownload()) {
      WorkflowView.disclose(candidate, context.console());
      if (!trusted(context, "`" + candidate.id() + "`", from.get().isPresent())) {
        return Main.DONE;
      }
    }
    String title = candidate.label() + " " + candidate.version();
    return apply(
        context,
        project,
        new AddWorkflow(candidate, onEdit()),
        outcome ->
            outcome.changesAnything()
                ? "Installed the "
                    + title
                    + "; "
                    + kind.command("info " + candidate.id())
                    + " describes it"
                : "The " + title + " is installed already");
  }
}
