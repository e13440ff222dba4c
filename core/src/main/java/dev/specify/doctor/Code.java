package dev.specify.doctor;

import java.util.Locale;

/** The kinds of finding. Scripts match on these words, so none may be renamed. */
public enum Code {
  JOURNAL_DAMAGED,
  CHANGE_INTERRUPTED,
  STATE_DAMAGED,
  STATE_CONFLICTED,
  STATE_TOO_NEW,
  STATE_OUTDATED,
  LEDGER_DAMAGED,
  CONFIG_DAMAGED,
  CHECK_FAILED,
  NOT_ADOPTED,
  PACKAGE_MISSING,
  PACKAGE_INVALID,
  PACKAGE_INCOMPLETE,
  PACKAGE_UNREGISTERED,
  WORKFLOW_INVALID,
  STEP_TYPE_UNUSABLE,
  FILE_MISSING,
  FILE_OUTDATED,
  FILE_LEFT_OVER,
  FILE_EDITED,
  FILE_KEPT,
  HOOK_COMMAND_MISSING,
  TOOL_MISSING,
  SCRIPT_NOT_EXECUTABLE,
  SCRIPT_CRLF,
  FEATURE_NUMBER_REUSED;

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
