package dev.specify.mcp;

import dev.specify.mcp.Parameter.Form;
import dev.specify.mcp.Tool.Effect;
import java.util.List;

/** What the server offers. Every word here is in each of an agent's requests, so they are few. */
final class Tools {
  private static final Parameter FEATURE_OR_ALL =
      new Parameter("feature", Form.ARGUMENT, "Folder name or number. Default: all.");
  private static final Parameter FEATURE =
      new Parameter("feature", Form.ARGUMENT, "Folder name or number. Default: the active one.");
  private static final Parameter TASK =
      new Parameter("id", Form.REQUIRED_ARGUMENT, "Task id, such as T012.");

  static final List<Tool> ALL =
      List.of(
          new Tool(
              "status",
              "status",
              Effect.READS,
              "Each feature's stage, progress, open questions, blockers and next command.",
              List.of(FEATURE_OR_ALL)),
          new Tool(
              "lint",
              "lint",
              Effect.CHECKS,
              "Faults in specs, plans and tasks, each with its file, line and remedy.",
              List.of(FEATURE_OR_ALL)),
          new Tool(
              "trace",
              "trace",
              Effect.READS,
              "A feature's requirements and stories, with their tasks, files and evidence.",
              List.of(FEATURE)),
          new Tool(
              "search",
              "search",
              Effect.READS,
              "The sections of specs, plans and project memory that best match some words.",
              List.of(
                  new Parameter("query", Form.REQUIRED_ARGUMENT, "Words or ids to look for."),
                  new Parameter("feature", Form.OPTION, FEATURE_OR_ALL.description()),
                  new Parameter("limit", Form.NUMBER_OPTION, "Most hits. Default: 10."),
                  new Parameter("memory", Form.FLAG, "Search only the project memory."),
                  new Parameter("commands", Form.FLAG, "Search commands and workflows instead."))),
          new Tool(
              "task_next",
              "task next",
              Effect.READS,
              "The tasks that can start now.",
              List.of(FEATURE)),
          new Tool(
              "task_show",
              "task show",
              Effect.READS,
              "One task, with the story, requirements and parts of the plan that it needs.",
              List.of(TASK, FEATURE)),
          new Tool(
              "task_claim",
              "task claim",
              Effect.WRITES,
              "Reserve a task, so that no other agent takes it. A claim expires.",
              List.of(
                  TASK,
                  FEATURE,
                  new Parameter("owner", Form.OPTION, "Your name, unique among the agents."),
                  Tool.RELEASE)),
          new Tool(
              "task_done",
              "task done --no-run",
              Effect.WRITES,
              "Tick a finished task. Refuses one that has a verify command: for that, run"
                  + " `specify task done ID` in your shell.",
              List.of(TASK, FEATURE)));

  private Tools() {}
}
