package dev.specify.scripts;

/** Text for a POSIX shell to read back. */
final class Shell {
  private Shell() {}

  static String assignment(String name, String value) {
    return name + "='" + value.replace("'", "'\\''") + "'";
  }
}
