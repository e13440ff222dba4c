package dev.specify.cli;

/** The commands of `specify workflow` that manage what is installed. */
final class WorkflowCommands {
  private WorkflowCommands() {}

  static Group addTo(Group group) {
    return group;
  }
}
