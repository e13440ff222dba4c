package dev.specify.run;

import dev.specify.expression.Values;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.workflow.WorkflowStep;
import dev.specify.workflow.WorkflowStep.OnReject;
import java.util.Optional;

/** The step `gate`. */
final class Gates {
  /**
   * An answer given on the command line. It is for one gate only, once.
   *
   * @param position of that gate; empty in a run of Spec Kit's, where its id must do
   */
  record Answer(String step, Optional<String> position, String option) {
    static Answer to(RunState state, String word) {
      Question question =
          state
              .gate()
              .orElseThrow(
                  () ->
                      new UserError(
                          "the run `" + state.id() + "` is not waiting at a gate",
                          "resume it without --choice"));
      String option =
          question
              .option(word)
              .orElseThrow(
                  () ->
                      new UserError(
                          "the gate `" + question.step() + "` has no option `" + word + "`",
                          "choose from " + String.join(", ", question.options())));
      return new Answer(question.step(), state.stoppedAt(), option);
    }
  }

  private final Session session;
  private Optional<Answer> answer;

  Gates(Session session, Optional<Answer> answer) {
    this.session = session;
    this.answer = answer;
  }

  /** One at a time, as there is one terminal. */
  synchronized StepResult pass(WorkflowStep step, WorkflowStep.Gate gate, Place place) {
    Node scope = session.scope(place);
    String file = gate.showFile().text(scope);
    Node output =
        Node.mapping()
            .with("message", gate.message().text(scope))
            .with("options", Node.texts(gate.options()))
            .with("on_reject", gate.onReject().word())
            .with("show_file", file.isEmpty() ? null : file)
            .with("choice", Node.NULL)
            .with("aborted", false);
    Question question = Question.read(place.key(step), output);
    String verdict =
        given(question, place.position(step))
            .orElse(Values.text(session.input(gate.verdictInput())));
    if (verdict.isBlank()) {
      // Recorded first, so that Ctrl-C at the menu leaves a gate that --choice can answer.
      StepResult waiting = new StepResult(RunStatus.PAUSED, output, null);
      place.record(step, waiting.toNode(step.type()), session.state);
      return session.host.ask(question).map(choice -> decide(gate, output, choice)).orElse(waiting);
    }
    return question
        .option(verdict)
        .map(choice -> decide(gate, output, choice))
        .orElseGet(
            () ->
                StepResult.failed(
                    output,
                    "the input `"
                        + gate.verdictInput()
                        + "` is `"
                        + verdict
                        + "`, which is not among "
                        + String.join(", ", gate.options())));
  }

  private Optional<String> given(Question question, String position) {
    Optional<Answer> mine =
        answer.filter(
            it -> it.position().map(position::equals).orElse(it.step().equals(question.step())));
    if (mine.isPresent()) {
      answer = Optional.empty();
    }
    return mine.map(Answer::option);
  }

  private StepResult decide(WorkflowStep.Gate gate, Node asked, String choice) {
    Node output = asked.with("choice", choice);
    if (!WorkflowStep.Gate.rejects(choice) || gate.onReject() == OnReject.SKIP) {
      return StepResult.completed(output);
    }
    if (gate.onReject() == OnReject.ABORT) {
      return new StepResult(
          RunStatus.ABORTED, output.with("aborted", true), "the gate was answered with " + choice);
    }
    if (!gate.verdictInput().isEmpty()) {
      session.emptyInput(gate.verdictInput());
    }
    return new StepResult(RunStatus.PAUSED, output, null);
  }
}
