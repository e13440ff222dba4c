package dev.specify.build;

import dev.specify.io.Environment;
import dev.specify.io.Sha256;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Why an attempt did not count.
 *
 * @param output the end of what the failing program printed
 */
record Failure(String summary, String output) {
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;?]*[A-Za-z]");

  /** What differs between two runs that fail alike. Other numbers stay: fewer errors are news. */
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          String.join(
              "|",
              "(?:/private)?(?:/var/folders|/var/tmp|/tmp|/dev/shm)/[^\\s:'\")]*",
              "[A-Z]:\\\\[^\\s:]{0,200}\\\\Temp\\\\[^\\s:'\")]*",
              "\\btmp[._-]?(?=[a-z]{0,12}[A-Z0-9_])\\w{6,}",
              "\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d\\d:\\d\\d[\\d:.,]*)?",
              "\\b\\d{1,2}:\\d\\d:\\d\\d(?:[.,]\\d+)?(?!:)",
              "(?<![\\w.])(?:\\d{1,12}(?:[.,]\\d+)? ?"
                  + "(?:[nuµm]?s|(?:milli)?sec(?:ond)?s?|min(?:ute)?s?|m)(?![A-Za-z]) ?){1,3}",
              "(?i:\\b(?:duration\\w*|elapsed|time|took|pid|seed))[\"':= ]{1,4}\\d[\\d.:]*",
              "(?<=[\\[(])\\d\\d:\\d\\d(?=[])<])",
              "\\(node:\\d+\\)",
              "\\b0x\\p{XDigit}{6,}"));

  Failure {
    output = COLOUR.matcher(output).replaceAll("").replace("\0", "").strip();
  }

  /** Equal for the same failure. The project may itself be in a temporary folder. */
  String signature(Path project, Environment environment) {
    String text = (summary + "\n" + output).replace(project.toString(), "PROJECT");
    for (String temporary : environment.variable("TMPDIR").stream().toList()) {
      text = text.replace(temporary, "/tmp/");
    }
    // Runners pad their lines to a width, so a longer time is also a shorter rule.
    return Sha256.of(INCIDENTAL.matcher(text).replaceAll("#").replaceAll("[\\s=_-]+", ""));
  }

  String describe() {
    return output.isEmpty() ? summary : summary + "\n\n" + output;
  }
}
