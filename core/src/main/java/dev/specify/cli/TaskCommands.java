package dev.specify.cli;

/** The group `specify task`. */
final class TaskCommands {
  private TaskCommands() {}

  static Group group() {
    return new Group()
        .add("list", "List the tasks, or the waves that can run together.", TaskListCommand::new)
        .add("next", "Show the tasks that can start now.", TaskNextCommand::new)
        .add(
            "show",
            "Show one task with the parts of the spec and plan it needs.",
            TaskShowCommand::new)
        .add("claim", "Take a task, so that nobody else is given it.", TaskClaimCommand::new)
        .add("release", "Give a claimed task back.", TaskReleaseCommand::new)
        .add("done", "Verify a task, record the evidence and tick its box.", TaskDoneCommand::new);
  }
}
