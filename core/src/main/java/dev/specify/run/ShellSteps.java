package dev.specify.run;

import dev.specify.expression.ShellScript;
import dev.specify.io.ChildProcess;
import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.workflow.WorkflowStep;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;

/** The step `shell`. */
final class ShellSteps {
  private ShellSteps() {}

  static StepResult run(WorkflowStep.Shell step, Node scope, String position, Session session) {
    ShellScript script = step.run().shell(scope);
    Environment environment = session.environment;
    for (Map.Entry<String, String> value : script.variables().entrySet()) {
      environment = environment.with(value.getKey(), value.getValue());
    }
    ChildProcess process = new ChildProcess(environment, session.root);
    Execution done =
        Execution.of(
            "the script",
            (out, err, limit) -> process.run(script.commandLine(), new byte[0], out, err, limit),
            step.timeout(),
            step.shown() ? session.host.shown() : OutputStream.nullOutputStream(),
            position,
            session);
    if (!step.json()) {
      return done.result(Node.mapping());
    }
    try {
      return done.result(Node.mapping().with("data", done.json()));
    } catch (UserError notJson) {
      return StepResult.failed(
          done.addTo(Node.mapping()),
          Objects.requireNonNullElse(done.failure(), notJson.summary()));
    }
  }
}
