package dev.specify.cli;

import dev.specify.doctor.Diagnosis;
import dev.specify.doctor.Doctor;
import dev.specify.doctor.Finding;
import dev.specify.doctor.Severity;
import dev.specify.io.Node;
import dev.specify.io.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** `specify doctor`. */
final class DoctorCommand extends Action {
  private final Supplier<Boolean> fix =
      flag("Mend whatever can be mended without losing anything.", "--fix");
  private final Supplier<Boolean> dryRun =
      flag("Show what --fix would mend, and change nothing.", "--dry-run");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Doctor doctor = new Doctor(context.project(), context.environment());
    Diagnosis diagnosis = fix.get() && !dryRun.get() ? doctor.fix() : doctor.examine();
    if (json.get()) {
      context.console().json(toJson(diagnosis));
    } else {
      print(diagnosis, context.console());
    }
    return diagnosis.count(Severity.ERROR) > 0 ? Main.FAILED : Main.DONE;
  }

  private void print(Diagnosis diagnosis, Console console) {
    diagnosis.fixed().forEach(it -> console.line("fixed " + title(it)));
    diagnosis
        .backups()
        .forEach((path, copy) -> console.line("saved a copy of " + path + " as " + copy));
    for (Finding finding : diagnosis.findings()) {
      if (dryRun.get() && finding.fixable()) {
        console.line("would fix " + title(finding));
      } else {
        console.heading(finding.severity().word() + " " + title(finding));
        console.line("  " + Text.oneLine(finding.message()));
        console.line("  remedy: " + Text.oneLine(finding.remedy()));
      }
    }
    console.line(
        diagnosis.findings().isEmpty()
            ? "No problems found."
            : Text.count(diagnosis.count(Severity.ERROR), "error")
                + ", "
                + Text.count(diagnosis.count(Severity.WARNING), "warning")
                + ".");
  }

  private static String title(Finding finding) {
    return "[" + finding.code().word() + "] " + finding.path();
  }

  private Node toJson(Diagnosis diagnosis) {
    Map<String, Node> backups = new LinkedHashMap<>();
    diagnosis.backups().forEach((path, copy) -> backups.put(path, Node.of(copy)));
    return Node.mapping()
        .with("status", diagnosis.status())
        .with("dry_run", dryRun.get())
        .with(
            "findings", Node.list(diagnosis.findings().stream().map(DoctorCommand::entry).toList()))
        .with("fixed", Node.list(diagnosis.fixed().stream().map(DoctorCommand::entry).toList()))
        .with("backups", Node.mapping(backups));
  }

  private static Node entry(Finding finding) {
    return Node.mapping()
        .with("code", finding.code().word())
        .with("severity", finding.severity().word())
        .with("path", finding.path())
        .with("message", finding.message())
        .with("remedy", finding.remedy())
        .with("fixable", finding.fixable());
  }
}
