package dev.specify.cli;

import dev.specify.authoring.Report;
import dev.specify.io.Node;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import dev.specify.packages.Finding;
import java.nio.file.Path;
import java.util.Set;

/** Shows an author what is wrong with a package. */
final class ReportPrinter {
  private final Console console;
  private final Report report;

  ReportPrinter(Console console, Report report) {
    this.console = console;
    this.report = report;
  }

  /**
   * Prints the findings, and the result in the form that was asked for.
   *
   * @param details the command's own part of the JSON
   * @param summary what to say if it passes
   * @return the exit code
   */
  int print(boolean json, boolean strict, Node details, String summary) {
    boolean passed = report.passes(strict);
    if (json) {
      Node verdict =
          Node.mapping()
              .with("ok", passed)
              .with("errors", report.errors())
              .with("warnings", report.warnings());
      console.json(
          details.over(
              verdict.with(
                  "findings",
                  Node.list(report.findings().stream().map(ReportPrinter::toJson).toList()))));
    } else {
      report.findings().forEach(this::print);
      console.line(
          passed
              ? summary
              : "Failed with "
                  + counts()
                  + (report.errors() == 0 ? ", which --strict does not allow" : ""));
    }
    return passed ? Main.DONE : Main.FAILED;
  }

  /** As {@link #print}, for a validation. */
  int printValid(boolean json, boolean strict, Node identity, String title) {
    String caveat =
        report.warnings() == 0 ? "" : ", with " + Text.count(report.warnings(), "warning");
    return print(json, strict, identity, title + " is valid" + caveat);
  }

  /**
   * An archive that was made, or with --dry-run would be.
   *
   * @param shown its path as the user would write it
   */
  record Packed(Path archive, String shown, String sha256, Set<String> files, boolean dryRun) {}

  int printPacked(boolean json, Node identity, Packed packed) {
    String summary =
        packed.dryRun()
            ? "Would pack into " + packed.shown() + ":\n  " + String.join("\n  ", packed.files())
            : "Packed " + Text.count(packed.files().size(), "file") + " into " + packed.shown();
    Node details =
        identity
            .with("dry_run", packed.dryRun())
            .with("archive", packed.archive().toString())
            .with("sha256", packed.sha256())
            .with("files", Node.texts(packed.files()));
    return print(json, false, details, summary + "\nSHA-256: " + packed.sha256());
  }

  String counts() {
    return Text.count(report.errors(), "error")
        + " and "
        + Text.count(report.warnings(), "warning");
  }

  private void print(Finding finding) {
    if (finding.fatal()) {
      console.error(new UserError(finding.describe(), finding.remedy()));
    } else {
      console.warn(finding.describe());
      console.hint(finding.remedy());
    }
  }

  private static Node toJson(Finding finding) {
    return Node.mapping()
        .with("severity", finding.fatal() ? "error" : "warning")
        .with("file", finding.file())
        .with("line", finding.line())
        .with("problem", finding.problem())
        .with("remedy", finding.remedy());
  }
}
