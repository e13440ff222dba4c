package dev.specify.run;

import dev.specify.expression.Template;
import dev.specify.expression.Values;
import dev.specify.io.ChildProcess;
import dev.specify.io.Node;
import dev.specify.io.Workspace;
import dev.specify.workflow.WorkflowStep;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** The step `init`. */
final class InitSteps {
  private static final List<String> VALUES =
      List.of("integration", "integration_options", "script", "preset");

  private InitSteps() {}

  static StepResult run(WorkflowStep.Init step, Node scope, String position, Session session) {
    Node fields = Template.evaluate(step.fields(), scope);
    String project = Values.text(fields.get("project"));
    boolean here = fields.get("here").boolOr(false) || project.isEmpty() || project.equals(".");
    Node output =
        Node.mapping()
            .with("project", fields.get("project"))
            .with("here", here)
            .with(
                "force",
                fields.get("force").boolOr(false) || (here && holdsOnlyOurFolder(session.root)))
            .with("ignore_agent_tools", fields.get("ignore_agent_tools").boolOr(true));
    List<String> arguments = new ArrayList<>(List.of("init", "--non-interactive"));
    for (String key : VALUES) {
      String value = Values.text(fields.get(key));
      if (value.isEmpty() && key.equals("integration")) {
        value = session.workflow.defaults().integration().text(scope);
      }
      output = output.with(key, value.isEmpty() ? null : value);
      if (!value.isEmpty() && !value.equals("auto")) {
        arguments.add("--" + key.replace('_', '-') + "=" + value);
      }
    }
    for (String key : List.of("here", "force", "ignore_agent_tools")) {
      if (output.get(key).boolOr(false)) {
        arguments.add("--" + key.replace('_', '-'));
      }
    }
    if (!here) {
      arguments.addAll(List.of("--", project));
    }
    Execution.Program init =
        (out, err, limit) ->
            OptionalInt.of(
                session.host.specify(
                    arguments, session.environment.unattended(session.root, out, err)));
    return Execution.of(
            "specify init",
            init,
            ChildProcess.NO_LIMIT,
            OutputStream.nullOutputStream(),
            position,
            session)
        .result(output.with("argv", Node.texts(arguments)));
  }

  /** The run's own state has put that there. */
  private static boolean holdsOnlyOurFolder(Path root) {
    return Set.of(".specify").containsAll(new Workspace(root).tree().names());
  }
}
