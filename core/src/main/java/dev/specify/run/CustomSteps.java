package dev.specify.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.expression.Template;
import dev.specify.io.ChildProcess;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.ShellWords;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import dev.specify.workflow.StepType;
import dev.specify.workflow.WorkflowReader;
import dev.specify.workflow.WorkflowStep;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A step whose type is a program. */
final class CustomSteps {
  private static final int PROTOCOL = 1;
  private static final List<RunStatus> ANSWERS =
      List.of(RunStatus.COMPLETED, RunStatus.FAILED, RunStatus.PAUSED, RunStatus.SKIPPED);

  private CustomSteps() {}

  static Path program(Path root, String type) {
    Workspace workspace = new Workspace(root);
    String folder = StepType.FOLDER + "/" + type;
    if (!workspace.tree().isFolder(folder)) {
      throw new UserError(
          "there is no step type `" + type + "`",
          Suggestion.among(type, WorkflowReader.BUILT_IN_TYPES)
              + "use one of "
              + String.join(", ", WorkflowReader.BUILT_IN_TYPES)
              + ", or install it with `specify workflow step add`");
    }
    String path = folder + "/" + StepType.read(workspace.tree().folder(folder), folder).program();
    Path program = workspace.resolve(path);
    if (!Files.isExecutable(program)) {
      throw new UserError(
          "`" + path + "` is not executable", "run `chmod +x " + ShellWords.quote(path) + "`");
    }
    return program;
  }

  static StepResult run(WorkflowStep step, WorkflowStep.Custom body, Place place, Session session) {
    Node scope = session.scope(place);
    WorkflowStep.Agent defaults = session.workflow.defaults();
    Node context =
        scope
            .without("context")
            .over(scope.get("context"))
            .with("inside_fan_out", place.inFanOut())
            .with("project_root", session.root.toString())
            .with("default_integration", defaults.integration().text(scope))
            .with("default_model", defaults.model().text(scope))
            .with("default_options", defaults.options());
    Node request =
        Node.mapping()
            .with("protocol", PROTOCOL)
            .with("config", Template.evaluate(body.config(), scope))
            .with("context", context);
    List<String> line = List.of(program(session.root, step.type()).toString());
    ChildProcess process = new ChildProcess(session.environment, session.root);
    Execution done =
        Execution.of(
            step.type(),
            (out, err, limit) ->
                process.run(line, Json.write(request).getBytes(UTF_8), out, err, limit),
            body.timeout(),
            OutputStream.nullOutputStream(),
            place.position(step),
            session);
    try {
      return done.failure() == null ? answer(done.json()) : done.result(Node.mapping());
    } catch (UserError unreadable) {
      return StepResult.failed(
          done.addTo(Node.mapping()),
          step.type() + " gave no result: " + StepResult.describe(unreadable));
    }
  }

  private static StepResult answer(Node reply) {
    RunStatus status =
        RunStatus.named(reply.get("status").textOr(""))
            .filter(ANSWERS::contains)
            .orElseThrow(
                () ->
                    new UserError(
                        "its JSON has no valid `status`",
                        "give completed, failed, paused or skipped"));
    if (!reply.get("next_steps").items().isEmpty()) {
      throw new UserError(
          "`next_steps` is not supported",
          "return an `output`, and branch on it with an `if` step");
    }
    String error = reply.get("error").textOr("it gave no reason");
    return new StepResult(
        status,
        reply.has("output") ? reply.get("output") : Node.mapping(),
        status == RunStatus.FAILED ? error : null);
  }
}
