package dev.specify.scripts;

import dev.specify.io.Node;

/** Starts plan.md for the active feature. */
final class SetupPlan implements Script {
  @Override
  public Arguments.Syntax syntax() {
    // Commands pass the user's words along, so other arguments are no error.
    return new Arguments.Syntax(Arguments.Words.ANY, Flag.JSON);
  }

  @Override
  public String help() {
    return """
        [--json]

        Start plan.md for the active feature from the plan template. An existing plan is kept.

          --json      Print one JSON object
          -h, --help  Show this help
        """;
  }

  @Override
  public void run(Arguments arguments, ScriptProject project) {
    Features features = new Features(project);
    Feature feature = features.active();
    if (features.chosen().isEmpty()) {
      feature.requireInside();
    }
    new Templates(project).start(feature.file("plan.md"), "plan-template");
    features.rememberChoice();
    project.report(
        Node.mapping()
            .with("FEATURE_SPEC", feature.path("spec.md"))
            .with("IMPL_PLAN", feature.path("plan.md"))
            .with("FEATURE_DIR", feature.folder().toString())
            .with("SPECS_DIR", feature.folder().toString())
            .with("BRANCH", feature.branch())
            .with("HAS_GIT", String.valueOf(project.hasGit())),
        arguments.has(Flag.JSON));
  }
}
