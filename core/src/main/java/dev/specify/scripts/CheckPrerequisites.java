package dev.specify.scripts;

import dev.specify.io.Node;
import java.util.Optional;

/** Checks that the active feature is ready for a command, and lists its documents. */
final class CheckPrerequisites implements Script {
  @Override
  public Arguments.Syntax syntax() {
    return new Arguments.Syntax(
        Arguments.Words.NONE,
        Flag.JSON,
        Flag.REQUIRE_TASKS,
        Flag.INCLUDE_TASKS,
        Flag.TEMPLATE,
        Flag.PATHS_ONLY);
  }

  @Override
  public String help() {
    return """
        [options]

        Check that the active feature has a plan, and list its documents.

          --json           Print one JSON object
          --require-tasks  Fail unless tasks.md exists too
          --include-tasks  List tasks.md among the documents
          --template NAME  Add the text of a template
          --paths-only     Print the feature's paths; check and write nothing
          -h, --help       Show this help
        """;
  }

  @Override
  public void run(Arguments arguments, ScriptProject project) {
    Features features = new Features(project);
    Feature feature = features.active();
    if (arguments.has(Flag.PATHS_ONLY)) {
      project.report(paths(feature), arguments.has(Flag.JSON));
      return;
    }

    features.rememberChoice();
    feature.require("plan.md", "plan");
    if (arguments.has(Flag.REQUIRE_TASKS)) {
      feature.require("tasks.md", "tasks");
    }
    Optional<String> template =
        arguments.value(Flag.TEMPLATE).map(new Templates(project)::require).map(Templates::read);
    Documents documents = new Documents(feature, arguments.has(Flag.INCLUDE_TASKS));

    if (arguments.has(Flag.JSON)) {
      Node fields =
          Node.mapping()
              .with("FEATURE_DIR", feature.folder().toString())
              .with("AVAILABLE_DOCS", documents.available());
      project.report(
          template.map(text -> fields.with("TEMPLATE_CONTENT", text)).orElse(fields), true);
    } else {
      project.printLine("FEATURE_DIR:" + feature.folder());
      documents.print();
      template.ifPresent(text -> project.environment().out().print("TEMPLATE_CONTENT:\n" + text));
    }
  }

  private static Node paths(Feature feature) {
    return Node.mapping()
        .with("REPO_ROOT", feature.project().root().toString())
        .with("BRANCH", feature.branch())
        .with("FEATURE_DIR", feature.folder().toString())
        .with("FEATURE_SPEC", feature.path("spec.md"))
        .with("IMPL_PLAN", feature.path("plan.md"))
        .with("TASKS", feature.path("tasks.md"));
  }
}
