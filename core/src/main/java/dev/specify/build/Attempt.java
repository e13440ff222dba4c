package dev.specify.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.io.ChildProcess;
import dev.specify.io.Transcript;
import dev.specify.io.UserError;
import dev.specify.io.WholeFile;
import dev.specify.tasks.Completion;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The programs that one attempt at a task runs: agent, check and reviewer. All is put on record.
 */
final class Attempt {
  /** Of a program's output, for the next agent. The end is where errors are summed up. */
  private static final int LONGEST_OUTPUT = 12_000;

  private final BuildSite site;
  private final Checkpoint checkpoint;
  private final Workplace workplace;
  private final Completion completion;
  private final Progress progress;

  /** What an agent said, and what went wrong if it did not end well. */
  private record Answer(String text, Optional<Failure> failure) {}

  Attempt(
      BuildSite site,
      Checkpoint checkpoint,
      Workplace workplace,
      Completion completion,
      Progress progress) {
    this.site = site;
    this.checkpoint = checkpoint;
    this.workplace = workplace;
    this.completion = completion;
    this.progress = progress;
  }

  Optional<Failure> work(Assignment assignment, boolean resumed) {
    say(
        "attempt "
            + checkpoint.attempt
            + " of "
            + Math.max(checkpoint.attempt, site.options().retries() + 1));
    Answer answer = ask("the agent", "", assignment.workPrompt(checkpoint.feedback, resumed));
    if (answer.failure().isEmpty()
        && assignment.command().isEmpty()
        && workplace.diff().isBlank()) {
      // Without the answer, which an agent words anew each time that it fails in this way.
      return Optional.of(
          new Failure("the agent changed no file, and the task has no Verify command", ""));
    }
    return answer.failure();
  }

  /** The check, then the review. */
  Optional<Failure> judge(Assignment assignment) {
    Optional<Failure> failure = check("check.txt");
    if (failure.isPresent() || !site.options().review()) {
      return failure;
    }
    String checked = workplace.snapshots().take();
    return review(assignment)
        // What passed the check is gone if the reviewer has edited it.
        .or(
            () ->
                workplace.snapshots().take().equals(checked)
                    ? Optional.empty()
                    : check("reviewed-check.txt"));
  }

  Optional<Failure> check(String record) {
    String command = completion.command();
    if (command.isEmpty()) {
      return Optional.empty();
    }
    say("$ " + command);
    Path file = record(record, "$ " + command + "\n");
    OptionalInt exit;
    Transcript output = new Transcript(file, shown());
    try (output) {
      exit =
          completion.runCommand(
              new ChildProcess(workplace.environment(), workplace.root()), output);
    }
    workplace.undoTampering();
    Optional<Failure> failure =
        failure("`" + command + "`", exit, completion.timeout(), output.text());
    try (Transcript end = new Transcript(file, OutputStream.nullOutputStream())) {
      end.write(("\n[" + failure.map(Failure::summary).orElse("passed") + "]\n").getBytes(UTF_8));
    } catch (IOException cause) {
      throw UserError.of("cannot write `" + file + "`", cause);
    }
    return failure;
  }

  private Optional<Failure> review(Assignment assignment) {
    say("asking for a review");
    Answer answer = ask("the reviewer", "review-", assignment.reviewPrompt(workplace.diff()));
    if (answer.failure().isPresent()) {
      return answer.failure();
    }
    return switch (Verdict.of(answer.text())) {
      case APPROVE -> Optional.empty();
      case REJECT ->
          Optional.of(new Failure("the reviewer rejected the change", end(answer.text())));
      case NONE -> Optional.of(new Failure("the reviewer gave no verdict", end(answer.text())));
    };
  }

  private Answer ask(String who, String prefix, String prompt) {
    record(prefix + "prompt.md", prompt);
    Path file = record(prefix + "answer.txt", "");
    Transcript out = new Transcript(file, shown());
    Transcript err = new Transcript(file.resolveSibling(prefix + "stderr.txt"), shown());
    OptionalInt exit;
    try (out;
        err) {
      exit = workplace.launch(prompt).run(out, err, site.options().timeout());
    }
    workplace.undoTampering();
    return new Answer(
        out.text(), failure(who, exit, site.options().timeout(), out.text() + "\n" + err.text()));
  }

  private static Optional<Failure> failure(
      String who, OptionalInt exit, Duration limit, String output) {
    if (exit.isEmpty()) {
      return Optional.of(
          new Failure(who + " timed out after " + limit.toSeconds() + " s", end(output)));
    }
    return exit.getAsInt() == 0
        ? Optional.empty()
        : Optional.of(new Failure(who + " exited with " + exit.getAsInt(), end(output)));
  }

  /** From the start of a line, so that the same output is cut at the same place. */
  private static String end(String output) {
    if (output.length() <= LONGEST_OUTPUT) {
      return output;
    }
    String end = output.substring(output.length() - LONGEST_OUTPUT).stripTrailing();
    return "[earlier output is left out]\n" + end.substring(end.indexOf('\n') + 1);
  }

  private Path record(String name, String text) {
    Path file = site.folder().records(checkpoint).resolve(name);
    WholeFile.write(file, text, site.environment().disk());
    return file;
  }

  /** The output of several agents at once would be unreadable. */
  private OutputStream shown() {
    return site.options().usesWorktrees()
        ? OutputStream.nullOutputStream()
        : site.environment().err();
  }

  private void say(String text) {
    progress.step(checkpoint.task + ": " + text);
  }
}
