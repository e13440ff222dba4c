package dev.specify.build;

import dev.specify.io.Json;
import dev.specify.io.Sha256;
import dev.specify.io.Text;
import dev.specify.specs.Evidence;
import dev.specify.specs.Feature;
import dev.specify.specs.Task;
import dev.specify.tasks.Briefing;
import dev.specify.tasks.Completion;
import dev.specify.tasks.TaskSettings;
import java.util.List;
import java.util.StringJoiner;

/**
 * One task as agents are told of it, read before any of them starts.
 *
 * @param briefing what `specify task show` prints of it
 * @param command its check; empty if there is none
 * @param changed the requirements and stories that make it stale
 * @param fingerprint changes with what is asked, and not with the box
 */
record Assignment(
    Feature.Place place,
    Task task,
    String briefing,
    String command,
    List<String> changed,
    String fingerprint) {

  /** Some agents take the prompt as an argument, and Linux allows one 128 KiB. */
  private static final int LONGEST_DIFF = 40_000;

  static Assignment of(Completion completion) {
    Feature feature = completion.feature();
    Task task = completion.task();
    Evidence asked = Evidence.of(task, feature.spec(), completion.command(), "");
    return new Assignment(
        feature.place(),
        task,
        Briefing.of(feature, task).text(task),
        completion.command(),
        feature.stale().getOrDefault(task.id(), List.of()),
        Sha256.of(task.text() + Json.writeLine(asked.toNode())));
  }

  /**
   * @param feedback how the last attempt failed; empty if none did
   * @param resumed whether an agent was cut off while at this task
   */
  String workPrompt(String feedback, boolean resumed) {
    StringJoiner prompt = new StringJoiner("\n\n", "", "\n");
    prompt.add(
        "Do task "
            + task.id()
            + " of the feature in "
            + place.path()
            + ", and no other task. Nobody can answer questions, so decide for yourself.");
    prompt.add(briefing);
    prompt.add("## Rules");
    prompt.add(
        "Do not change tasks.md, the feature's evidence folder or "
            + TaskSettings.FILE
            + ": such changes are undone. Do not commit. The box is ticked for you.");
    prompt.add(
        command.isEmpty()
            ? "You are finished when the project's files hold what the task asks for."
            : "When you stop, this command is run in the project's top folder. You are finished"
                + " when it passes because the task is done; do not weaken what it tests."
                + " If you are not allowed to run it yourself, do the work and stop.\n\n"
                + fenced(command));
    if (!changed.isEmpty()) {
      prompt.add(
          "This task was done before, but "
              + String.join(", ", changed)
              + " changed since. Bring the work and its tests in line with the text above.");
    }
    if (resumed) {
      prompt.add("An earlier attempt was cut off. Some of the work may be there already.");
    }
    if (!feedback.isEmpty()) {
      prompt.add("## The last attempt failed");
      prompt.add("Its work is still in the files. Find the cause of this, and mend it:");
      prompt.add(fenced(feedback));
    }
    return prompt.toString();
  }

  String reviewPrompt(String diff) {
    String shown =
        diff.length() <= LONGEST_DIFF
            ? fenced(diff.isBlank() ? "(no file changed)" : diff)
            : fenced(diff.substring(0, LONGEST_DIFF))
                + "\n\nThe diff is cut short. Read the rest in the files that it lists first.";
    return String.join(
        "\n\n",
        "Review task "
            + task.id()
            + " of the feature in "
            + place.path()
            + ", which another agent has done. Read any file, and change none.",
        briefing,
        "## The change",
        shown,
        "## Your answer",
        "Approve only if the change does all that the task asks, breaks nothing, and does not get"
            + " past a test by weakening it. Otherwise say what must change; the next agent is"
            + " given your words. The last line of your answer must be `VERDICT: APPROVE` or"
            + " `VERDICT: REJECT`, with nothing after it.\n");
  }

  String commitMessage() {
    String text = Text.oneLine(task.text().replaceFirst("^(?:\\[[^\\]]{1,20}] *){1,8}", ""));
    return Text.shorten(task.id() + ": " + text, 72)
        + "\n\nTask: "
        + place.path()
        + " "
        + task.id()
        + "\nVerify: "
        + (command.isEmpty() ? "none" : Text.oneLine(command));
  }

  /** With a fence that the text cannot close. */
  private static String fenced(String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += fence;
    }
    return fence + "\n" + text.stripTrailing().replace("\0", "") + "\n" + fence;
  }
}
