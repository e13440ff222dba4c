package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.packages.Finding;
import java.util.List;

/** Where the checks put what they find. Unless another file is given, it is in the manifest. */
final class Faults {
  private final String manifest;
  private final List<Finding> findings;

  Faults(String manifest, List<Finding> findings) {
    this.manifest = manifest;
    this.findings = findings;
  }

  void error(int line, String problem, String remedy) {
    add(true, line, problem, remedy);
  }

  void warn(int line, String problem, String remedy) {
    add(false, line, problem, remedy);
  }

  void add(boolean fatal, int line, String problem, String remedy) {
    findings.add(new Finding(fatal, manifest, line, problem, remedy));
  }

  /** Points at the first line of a file that has the given text. */
  void inFile(boolean fatal, Blob file, String text, String problem, String remedy) {
    String content = file.text();
    long breaks =
        content.chars().limit(Math.max(0, content.indexOf(text))).filter(c -> c == '\n').count();
    findings.add(new Finding(fatal, file.name(), (int) breaks + 1, problem, remedy));
  }
}
