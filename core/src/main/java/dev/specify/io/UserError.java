package dev.specify.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A failure that the user can act on: what failed, why, and what to try. */
public final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String reason;
  private final @Nullable String hint;
  private int exitCode = 1;

  public UserError(String problem, @Nullable String hint) {
    this(problem, null, hint, null);
  }

  public UserError(String problem, @Nullable String reason, @Nullable String hint) {
    this(problem, reason, hint, null);
  }

  public UserError(
      String problem, @Nullable String reason, @Nullable String hint, @Nullable Throwable cause) {
    super(problem, cause);
    this.reason = reason;
    this.hint = hint;
  }

  /** A command line that cannot be understood. */
  public static UserError usage(String problem, String hint) {
    return new UserError(problem, hint).withExitCode(2);
  }

  /** An operating-system failure, in words instead of exception names. */
  public static UserError of(String problem, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new UserError(problem, "no such file or folder", "check the path", cause);
    }
    if (cause instanceof AccessDeniedException denied) {
      return new UserError(
          problem, "permission denied on " + denied.getFile(), "check its permissions", cause);
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return new UserError(problem, exists.getFile() + " is in the way", "move it aside", cause);
    }
    return new UserError(problem, cause.getMessage(), remedyFor(cause), cause);
  }

  private static String remedyFor(IOException cause) {
    String words = String.valueOf(cause.getMessage());
    if (words.contains("No space left") || words.contains("quota exceeded")) {
      return "free some space on that disk, and run the command again";
    }
    return words.contains("Read-only file system")
        ? "work in a copy that can be written to"
        : "check the path, its permissions and the free space";
  }

  public String problem() {
    return String.valueOf(getMessage());
  }

  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  public Optional<String> hint() {
    return Optional.ofNullable(hint);
  }

  /** The problem and its reason on one line, for a warning. */
  public String summary() {
    return reason == null ? problem() : problem() + ": " + reason.replace("\n", "; ");
  }

  /** The larger failure that this one leads to. */
  public UserError causing(String consequence) {
    return new UserError(
        consequence, reason == null ? problem() : problem() + "\n" + reason, hint, this);
  }

  /** The same failure with a remedy that fits the caller's situation better. */
  public UserError withHint(String betterHint) {
    return new UserError(problem(), reason, betterHint, this);
  }

  public int exitCode() {
    return exitCode;
  }

  public UserError withExitCode(int code) {
    UserError copy = new UserError(problem(), reason, hint, this);
    copy.exitCode = code;
    return copy;
  }
}
