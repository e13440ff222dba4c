package dev.specify.events;

/**
 * Carries a handler's exit code through the shell line in an agent's settings.
 *
 * <p>Agents take 2 for "block this", and that is also how Spec Kit's `specify` rejects our
 * arguments. So we answer with codes that no other program of that name uses, and the line passes
 * on only those. Asking first which program it is would double the time of every event.
 */
public final class Relay {
  public static final String FLAG = "--relay";
  static final int FAILED = 101;
  static final int BLOCKED = 102;

  private Relay() {}

  public static int encode(int exitCode) {
    return switch (exitCode) {
      case 0 -> 0;
      case 2 -> BLOCKED;
      default -> FAILED;
    };
  }
}
