package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.packages.Version;
import java.util.List;
import java.util.function.Supplier;

/** `specify version`. */
final class VersionCommand extends Action {
  private final Supplier<Boolean> features =
      flag("List the capabilities that tools ask Spec Kit about.", "--features");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Node facts = Node.mapping().with("version", Version.CURRENT);
    facts =
        features.get()
            ? facts.with("features", capabilities())
            : facts
                .with("java", System.getProperty("java.version"))
                .with("platform", System.getProperty("os.name"))
                .with("architecture", System.getProperty("os.arch"));
    if (json.get()) {
      context.console().json(facts);
    } else {
      context.console().line("specify " + Version.CURRENT);
      Node details = features.get() ? facts.get("features") : facts.without("version");
      context
          .console()
          .table(
              "  ",
              details.entries().entrySet().stream()
                  .map(it -> List.of(it.getKey(), it.getValue().textOr("")))
                  .toList());
    }
    return Main.DONE;
  }

  private static Node capabilities() {
    return Node.mapping()
        .with("controlled_multi_install_integrations", true)
        .with("integration_use_command", true)
        .with("multi_install_safe_registry_metadata", true)
        .with("integration_upgrade_command", true)
        .with("self_check_command", true)
        .with("workflow_catalog", true)
        .with("bundled_templates", true);
  }
}
