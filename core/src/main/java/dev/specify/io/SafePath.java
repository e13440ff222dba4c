package dev.specify.io;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.StringJoiner;

/** The rule for every relative path that comes from a manifest, archive, ledger or journal. */
public final class SafePath {
  private SafePath() {}

  /** Whether the path, by its spelling, stays below its folder and out of `.git`. */
  public static boolean isSafe(String path) {
    if (path.indexOf('\\') >= 0 || path.indexOf('\0') >= 0 || hasDrive(path)) {
      return false;
    }
    for (String part : path.split("/", -1)) {
      if (part.isEmpty() || part.equals(".") || part.equals("..") || isGitFolder(part)) {
        return false;
      }
    }
    return true;
  }

  /** Drops what is harmless in a path that a person wrote: `./`, doubled and backward slashes. */
  public static String tidy(String path) {
    String forward = path.replace('\\', '/');
    StringJoiner parts = new StringJoiner("/", forward.startsWith("/") ? "/" : "", "");
    for (String part : forward.split("/")) {
      if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return parts.toString();
  }

  /** The way from a folder to a path, as a file that is shared between systems should have it. */
  public static String relative(Path from, Path to) {
    // On Windows there is no relative path to another drive.
    String way =
        (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
    return way.isEmpty() ? "." : way.replace(File.separatorChar, '/');
  }

  /** Also knows the other spellings that Windows and macOS take for the same folder. */
  public static boolean isGitFolder(String name) {
    int end = name.indexOf(':') < 0 ? name.length() : name.indexOf(':');
    while (end > 0 && (name.charAt(end - 1) == '.' || name.charAt(end - 1) == ' ')) {
      end--;
    }
    String bare = name.substring(0, end);
    return bare.equalsIgnoreCase(".git") || bare.equalsIgnoreCase("git~1");
  }

  private static boolean hasDrive(String path) {
    return path.length() > 1 && path.charAt(1) == ':';
  }
}
