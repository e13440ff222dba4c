package dev.specify.scripts;

import dev.specify.io.Node;
import java.nio.file.Path;

/** Gathers what is needed to write tasks.md for the active feature. */
final class SetupTasks implements Script {
  @Override
  public Arguments.Syntax syntax() {
    return new Arguments.Syntax(Arguments.Words.NONE, Flag.JSON);
  }

  @Override
  public String help() {
    return """
        [--json]

        Check that the active feature has a spec and a plan, and print its documents and the
        tasks template. Does not create tasks.md.

          --json      Print one JSON object
          -h, --help  Show this help
        """;
  }

  @Override
  public void run(Arguments arguments, ScriptProject project) {
    Features features = new Features(project);
    Feature feature = features.active();
    features.rememberChoice();
    feature.require("plan.md", "plan");
    feature.require("spec.md", "specify");
    Path template = new Templates(project).require("tasks-template");
    String content = Templates.read(template);
    Documents documents = new Documents(feature, false);

    Node fields = Node.mapping().with("FEATURE_DIR", feature.folder().toString());
    if (arguments.has(Flag.JSON)) {
      project.report(
          fields
              .with("AVAILABLE_DOCS", documents.available())
              .with("TASKS_TEMPLATE", template.toString())
              .with("TASKS_TEMPLATE_CONTENT", content),
          true);
    } else {
      project.report(fields.with("TASKS_TEMPLATE", template.toString()), false);
      documents.print();
    }
  }
}
