package dev.specify.doctor;

import dev.specify.io.UserError;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.StepType;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowLibrary;
import dev.specify.workflow.WorkflowRegistry;

/** Finds the enabled workflows that would not start, and the step types that cannot be run. */
record WorkflowCheck(WorkflowLibrary library, Chart chart) {
  void run() {
    WorkflowRegistry stepTypes = library.registry(InstalledKind.STEP_TYPE);
    stepTypes.all().forEach(this::checkStepType);
    for (InstalledItem item : library.registry(InstalledKind.WORKFLOW).all()) {
      if (item.enabled()) {
        checkWorkflow(item, stepTypes);
      }
    }
  }

  private void checkWorkflow(InstalledItem item, WorkflowRegistry stepTypes) {
    Workflow workflow;
    try {
      workflow = library.resolve(item.id()).read();
    } catch (UserError invalid) {
      // As with packages: a fault that a project had under Spec Kit must not fail its CI now.
      Severity severity = item.hashes().isEmpty() ? Severity.WARNING : Severity.ERROR;
      chart.add(
          new Finding(
              Code.WORKFLOW_INVALID,
              severity,
              item.folder(),
              invalid.summary(),
              remedy(invalid),
              false));
      return;
    }
    for (String type : workflow.customTypes()) {
      if (stepTypes.find(type).isEmpty()) {
        chart.add(
            Finding.warning(
                Code.STEP_TYPE_UNUSABLE,
                item.folder(),
                "the "
                    + item.label()
                    + " uses the step type `"
                    + type
                    + "`, which is not installed",
                "install it with " + InstalledKind.STEP_TYPE.command("add")));
      }
    }
  }

  /** Only a warning: a teammate's Spec Kit can run a Python class. */
  private void checkStepType(InstalledItem item) {
    try {
      StepType.read(item.files(), item.folder());
    } catch (UserError unusable) {
      chart.add(
          Finding.warning(
              Code.STEP_TYPE_UNUSABLE, item.folder(), unusable.summary(), remedy(unusable)));
    }
  }

  private static String remedy(UserError failure) {
    return failure.hint().orElse(StateCheck.RESTORE);
  }
}
