package dev.specify.cli;

import dev.specify.bundle.Bundle;
import dev.specify.ops.AgentChoice;
import dev.specify.ops.BundleChange;
import dev.specify.ops.BundleInventory;
import dev.specify.ops.BundlePart;
import dev.specify.ops.Outcome;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.ProjectCreation;
import dev.specify.ops.Step;
import dev.specify.project.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** `bundle install`, and `bundle init`, which differs only in that it can do without a bundle. */
final class BundleInstallCommand extends BundleAction {
  private static final String SOURCE = "An id, a folder, a bundle.yml or a ZIP.";

  private final Supplier<Optional<String>> source;

  BundleInstallCommand(boolean needsBundle) {
    if (needsBundle) {
      Supplier<String> given = argument("BUNDLE", SOURCE);
      source = () -> Optional.of(given.get());
    } else {
      source = optionalArgument("BUNDLE", SOURCE);
    }
  }

  @Override
  int run(Context context) {
    ProjectAccess access = BundleCommands.projectOrHere(context);
    Optional<Bundle> bundle = source.get().map(typed -> BundleCommands.finder(context).find(typed));
    List<Bundle> bundles = bundle.stream().toList();
    BundleInventory inventory = BundleInventory.read(access);
    List<BundlePart> parts = fetch(bundles, access.root(), inventory, context);
    if (!agreed(parts, context)) {
      return Main.DONE;
    }
    Step install =
        BundleChange.install(bundles, parts, ignoreVersion.get(), onEdit(), context.environment());
    // A project whose agents were all taken out gets one again only on request.
    boolean wantsAgent =
        context.projectIfAny().isEmpty() || integration.get().isPresent() || bundle.isEmpty();
    if (wantsAgent && inventory.project().setup().integrations().isEmpty()) {
      return setUp(access.root(), bundle, install, context);
    }
    return apply(
        context,
        access,
        install,
        outcome ->
            bundle
                .map(
                    it ->
                        outcome.changesAnything()
                            ? installed(it)
                            : it.title() + " is installed already")
                .orElse(access.root() + " is set up already"));
  }

  /** In one transaction, so that a bundle that fails leaves no project behind. */
  private int setUp(Path root, Optional<Bundle> bundle, Step install, Context context) {
    List<String> keys =
        integration
            .get()
            .or(() -> bundle.map(Bundle::agent))
            .filter(it -> !it.isBlank())
            .map(it -> List.of(it.split(",")))
            .orElseGet(
                () ->
                    InitCommand.chooseAgents(
                        context, context.environment().terminal() && !yes.get()));
    List<AgentChoice> agents =
        keys.stream()
            .map(key -> new AgentChoice(key.strip().toLowerCase(Locale.ROOT), Layout.SKILLS, false))
            .toList();
    Step step = BundleChange.inNewProject(agents, install);
    ProjectCreation creation =
        new ProjectCreation(root, context.environment(), context.console()::note);
    Outcome outcome =
        dryRun.get() ? creation.preview(step, onEdit()) : creation.create(step, onEdit());
    Welcome welcome = new Welcome(context, outcome);
    welcome.warnAboutAgents(true, false);
    report(
        context,
        outcome,
        done -> welcome.summary(root) + bundle.map(it -> "\n" + installed(it)).orElse(""));
    if (!dryRun.get() && !json.get()) {
      welcome.printNextSteps(Optional.empty());
    }
    return Main.DONE;
  }

  private static String installed(Bundle bundle) {
    return "Installed the bundle " + bundle.title();
  }
}
