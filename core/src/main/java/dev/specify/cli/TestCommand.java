package dev.specify.cli;

import dev.specify.authoring.Trial;
import dev.specify.authoring.Validation;
import dev.specify.io.Node;
import dev.specify.packages.PackageKind;
import dev.specify.render.Agent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** `extension test` and `preset test`. */
final class TestCommand extends AuthorAction {
  TestCommand(PackageKind kind) {
    super(kind);
  }

  @Override
  int run(Context context) {
    Validation validation = validate(context);
    Trial trial = Trial.of(validation, context.environment());
    List<Node> agents =
        trial.agents().stream()
            .sorted(Comparator.comparing(Agent::key))
            .map(
                it ->
                    Node.mapping()
                        .with("key", it.key())
                        .with("layout", it.layout().name().toLowerCase(Locale.ROOT)))
            .toList();
    long keys = trial.agents().stream().map(Agent::key).distinct().count();
    String summary =
        title(validation)
            + " installs and uninstalls cleanly for "
            + keys
            + " agents, in "
            + agents.size()
            + " layouts";
    return new ReportPrinter(context.console(), trial.report())
        .print(json.get(), false, identity(validation).with("agents", Node.list(agents)), summary);
  }
}
