package dev.specify.cli;

import dev.specify.io.Environment;
import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import dev.specify.run.Question;
import dev.specify.run.RunFolder;
import dev.specify.run.RunState;
import dev.specify.run.RunStatus;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A workflow's run, in words and in JSON.
 *
 * @param killed whether it says that it is running while no process is at it
 */
record RunView(RunState state, boolean killed) {
  static RunView of(RunFolder folder) {
    RunState state = folder.state();
    return new RunView(state, folder.wasKilled(state));
  }

  /** A workflow file needs no project. */
  static Path root(Environment environment) {
    return ProjectRoot.find(environment).orElse(environment.directory());
  }

  String status() {
    return killed ? "killed" : state.status().word();
  }

  List<String> row() {
    return List.of(
        state.id(),
        state.workflow(),
        status(),
        state.step().orElse(""),
        state.updatedAt().replaceFirst("T(\\d\\d:\\d\\d).*", " $1 UTC"));
  }

  Node brief() {
    return identity().with("updated_at", state.updatedAt());
  }

  Node summary() {
    Node node =
        identity()
            .with("current_step_id", state.step().orElse(null))
            .with("current_step_index", state.index());
    Optional<Question> gate = state.gate();
    if (gate.isPresent()) {
      node =
          node.with(
              "gate",
              Node.mapping()
                  .with("step_id", gate.get().step())
                  .with("message", gate.get().message())
                  .with("options", Node.texts(gate.get().options()))
                  .with("choice", gate.get().choice()));
    }
    return state.error().isPresent() ? node.with("error", state.error().orElseThrow()) : node;
  }

  Node details() {
    Map<String, Node> steps = new LinkedHashMap<>();
    state.stepStatuses().forEach((key, status) -> steps.put(key, Node.of(status)));
    return summary()
        .with("created_at", state.createdAt())
        .with("updated_at", state.updatedAt())
        .with("steps", Node.mapping(steps));
  }

  void printEnding(Console console, boolean yolo) {
    String where =
        state.status() == RunStatus.COMPLETED ? "" : " at `" + state.step().orElse("") + "`";
    String ending = "Run " + state.id() + " " + status() + where;
    if (state.error().isPresent()) {
      console.error(
          new UserError(
              "r" + ending.substring(1), state.error().orElseThrow(), nextStep(yolo).orElse(null)));
      return;
    }
    console.line(ending + state.gate().map(gate -> ": " + gate.message().strip()).orElse("."));
    state
        .gate()
        .map(Question::file)
        .filter(file -> !file.isEmpty())
        .ifPresent(file -> console.line("See " + file));
    nextStep(yolo).ifPresent(console::hint);
  }

  Optional<String> nextStep(boolean yolo) {
    String resume = "`specify workflow resume " + state.id() + (yolo ? " --yolo" : "");
    if (state.status() == RunStatus.PAUSED && state.gate().isPresent()) {
      List<String> options = state.gate().orElseThrow().options();
      return Optional.of(
          "answer with "
              + resume
              + " --choice "
              + ShellWords.quote(options.stream().findFirst().orElse(""))
              + "`; the options are "
              + String.join(", ", options));
    }
    if (state.status() == RunStatus.ABORTED) {
      return Optional.of(
          "an aborted run is over; its files stay, and `specify workflow run` starts another");
    }
    boolean stopped =
        killed || List.of(RunStatus.PAUSED, RunStatus.FAILED).contains(state.status());
    return stopped ? Optional.of(resume + "` goes on from that step") : Optional.empty();
  }

  private Node identity() {
    Node node =
        Node.mapping()
            .with("run_id", state.id())
            .with("workflow_id", state.workflow())
            .with("status", state.status().word());
    return killed ? node.with("killed", true) : node;
  }
}
