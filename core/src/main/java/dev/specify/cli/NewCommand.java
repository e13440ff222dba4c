package dev.specify.cli;

import dev.specify.authoring.OutputFolder;
import dev.specify.authoring.Scaffold;
import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.packages.PackageKind;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** `extension new` and `preset new`. */
final class NewCommand extends Action {
  private final PackageKind kind;
  private final Supplier<String> id = argument("ID", "Lower-case letters, digits and hyphens.");
  private final Supplier<Optional<String>> dir =
      option("--dir", "DIR", "The folder to put its files in (default: ID).");
  private final Supplier<Boolean> dryRun = flag("List the files, and write nothing.", "--dry-run");
  private final Supplier<Boolean> json = jsonFlag();

  NewCommand(PackageKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    Scaffold scaffold = Scaffold.of(kind, id.get());
    String typed = dir.get().orElseGet(id);
    Path folder = context.environment().path(typed);
    scaffold.requireRoomIn(folder);
    if (!dryRun.get()) {
      scaffold.files().forEach(new OutputFolder(folder, context.environment().disk())::write);
    }
    Console console = context.console();
    if (json.get()) {
      console.json(
          Node.mapping()
              .with("kind", kind.word())
              .with("id", id.get())
              .with("dry_run", dryRun.get())
              .with("folder", folder.toString())
              .with("files", Node.texts(scaffold.files().keySet())));
      return Main.DONE;
    }
    console.line(
        (dryRun.get() ? "Would create" : "Created")
            + " the "
            + kind.word()
            + " "
            + id.get()
            + " in "
            + typed);
    scaffold.files().keySet().forEach(path -> console.line("  " + path));
    if (!dryRun.get()) {
      String quoted = ShellWords.quote(typed);
      // The catalog is kept out of the package, which would otherwise ship it.
      String site = context.environment().directory().startsWith(folder) ? "../site" : "site";
      console.heading("\nMake it yours, then:");
      console.line("  specify " + kind.word() + " test " + quoted);
      console.line("  specify " + kind.word() + " pack " + quoted + " --output " + site);
      console.line("  specify catalog build " + site + " --base-url https://example.org/specify");
    }
    return Main.DONE;
  }
}
