package dev.specify.doctor;

import dev.specify.io.Workspace;
import java.io.File;
import java.math.BigInteger;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds features with the same number, as two branches leave them after a merge. */
record FeatureCheck(Workspace workspace, Chart chart) {
  static final String FOLDER = "specs";

  /** The date of a timestamp is no number: any two features of one day share it. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?!\\d{8}-\\d{6}(?:-|$))(\\d{3,})(?:-.*)?");

  void run() {
    // Not through the workspace: specs may be a link to another repository, and only names are
    // read.
    File[] folders = workspace.root().resolve(FOLDER).toFile().listFiles(File::isDirectory);
    Map<BigInteger, SortedSet<String>> byNumber = new TreeMap<>();
    for (File folder : folders == null ? new File[0] : folders) {
      Matcher name = NUMBERED.matcher(folder.getName());
      if (name.matches()) {
        byNumber
            .computeIfAbsent(new BigInteger(name.group(1)), number -> new TreeSet<>())
            .add(folder.getName());
      }
    }
    byNumber.forEach(
        (number, names) -> {
          if (names.size() > 1) {
            chart.add(
                Finding.warning(
                    Code.FEATURE_NUMBER_REUSED,
                    FOLDER + "/" + names.last(),
                    "the number " + number + " is used by " + String.join(" and ", names),
                    "rename all but one of the folders, and their branches, to unused numbers"));
          }
        });
  }
}
