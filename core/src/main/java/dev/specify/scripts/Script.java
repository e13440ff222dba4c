package dev.specify.scripts;

/** The twin of one file in `scripts/bash`. */
interface Script {
  Arguments.Syntax syntax();

  /** The help text from just after the script's name. */
  String help();

  void run(Arguments arguments, ScriptProject project);
}
