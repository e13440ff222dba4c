package dev.specify.scripts;

import dev.specify.io.ShellWords;

/** The shell that a script was called from. */
public enum Shell {
  POSIX,
  POWERSHELL;

  /** The line that sets an environment variable in it. */
  String export(String name, String value) {
    return switch (this) {
      case POSIX -> "export " + ShellWords.assignment(name, value);
      case POWERSHELL -> "$env:" + name + " = " + ShellWords.quoteForPowerShell(value);
    };
  }
}
