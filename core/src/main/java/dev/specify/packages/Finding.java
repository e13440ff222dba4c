package dev.specify.packages;

/**
 * Something wrong in a package.
 *
 * @param line 0 if it concerns the whole file
 */
public record Finding(boolean fatal, String file, int line, String problem, String remedy) {
  /** Like `extension.yml:12: the problem`. */
  public String describe() {
    return file + (line > 0 ? ":" + line : "") + ": " + problem;
  }
}
