package dev.specify.packages;

import dev.specify.io.UserError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something wrong in a package.
 *
 * @param line 0 if it concerns the whole file
 */
public record Finding(boolean fatal, String file, int line, String problem, String remedy) {
  /** A failure to read a file, as one fault among others. */
  public static Finding of(String file, UserError failure) {
    Matcher place = Pattern.compile("line (\\d+): ").matcher(failure.reason().orElse(""));
    boolean placed = place.lookingAt();
    String problem = failure.summary().replace("`" + file + "`", "it");
    return new Finding(
        true,
        file,
        placed ? Integer.parseInt(place.group(1)) : 0,
        placed ? problem.replace(place.group(), "") : problem,
        failure.hint().orElse("correct the file"));
  }

  /** Like `extension.yml:12: the problem`. */
  public String describe() {
    return file + (line > 0 ? ":" + line : "") + ": " + problem;
  }
}
