package dev.specify.cli;

import dev.specify.io.Text;
import dev.specify.ops.Outcome;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.Step;
import dev.specify.ops.UpdatePackage;
import dev.specify.ops.Upgrade;
import dev.specify.packages.Version;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** `specify upgrade`. */
final class UpgradeCommand extends ChangeAction {
  @Override
  int run(Context context) {
    ProjectAccess project = context.project();
    Console console = context.console();
    List<UpdatePackage> packages =
        Upgrade.bundledUpdates(
            project.read(it -> it), kind -> context.finder(kind, project.root()), console::warn);
    Set<String> accepted = new HashSet<>();
    if (context.environment().terminal() && !yes.get() && !dryRun.get()) {
      for (String path : project.preview(new Upgrade(packages, it -> false), onEdit()).offers()) {
        if (new Questions(context)
            .agrees(
                "You have edited "
                    + path
                    + ". Keep your text as an override, and update the file?")) {
          accepted.add(path);
        }
      }
    }
    Step upgrade = new Upgrade(packages, path -> yes.get() || accepted.contains(path));
    Outcome outcome = outcome(project, upgrade);
    if (dryRun.get() && !json.get()) {
      project.diff(outcome).lines().forEach(console::line);
    }
    for (String path : outcome.offers()) {
      console.warn(
          path
              + " is kept, because you have edited it; `specify upgrade --yes` makes your text an override and updates the file");
    }
    long changed = outcome.files().values().stream().filter(Outcome.Effect::writes).count();
    report(
        context,
        outcome,
        done ->
            changed == 0
                ? "Nothing to upgrade."
                : "Upgraded to specify "
                    + Version.CURRENT
                    + ": "
                    + Text.count(changed, "file")
                    + " changed.");
    return Main.DONE;
  }
}
