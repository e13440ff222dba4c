package dev.specify.packages;

import dev.specify.io.Blob;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the faults that show only when a manifest is held against the package's files. */
public final class Inspection {
  private final Contents contents;
  private final Manifest manifest;
  private final String manifestFile;
  private final List<Finding> findings;
  private final boolean missingIsFatal;

  private Inspection(Contents contents, boolean missingIsFatal) {
    this.missingIsFatal = missingIsFatal;
    this.contents = contents;
    this.manifest = contents.manifest();
    this.manifestFile = contents.manifestFile().name();
    this.findings = new ArrayList<>(manifest.warnings());
  }

  /** The package's warnings; anything worse is thrown. */
  public static List<Finding> warningsOrFail(Contents contents) {
    Inspection inspection = new Inspection(contents, false);
    contents.manifest().resources().forEach(inspection::checkResource);
    contents.manifest().configFiles().forEach(inspection::checkConfig);
    inspection.checkNames();
    Findings.failOn(inspection.findings);
    return inspection.findings;
  }

  /** Every fault, for the author. A user can do without a missing file; a release cannot. */
  public static List<Finding> all(Contents contents) {
    Inspection inspection = new Inspection(contents, true);
    for (Resource resource : contents.manifest().resources()) {
      try {
        // A path that is not safe has been reported already.
        if (SafePath.isSafe(resource.file())) {
          inspection.checkResource(resource);
        }
      } catch (UserError unreadable) {
        inspection.findings.add(
            Finding.of(contents.files().find(resource.file()).orElseThrow().name(), unreadable));
      }
    }
    contents.manifest().configFiles().forEach(inspection::checkConfig);
    inspection.checkNames();
    return inspection.findings;
  }

  private void checkResource(Resource resource) {
    Optional<Blob> found = contents.files().find(resource.file());
    if (found.isEmpty()) {
      inManifest(
          missingIsFatal,
          resource.line(),
          "`" + resource.file() + "` is missing, so `" + resource.name() + "` is left out",
          "add the file or remove the entry");
      return;
    }
    Blob file = found.get();
    String placeholder = resource.type().placeholder();
    if (manifest.kind() == PackageKind.PRESET
        && resource.strategy(file) == Strategy.WRAP
        && !file.text().contains(placeholder)) {
      findings.add(
          new Finding(
              true,
              file.name(),
              0,
              "its strategy is `wrap`, but it has no " + placeholder,
              "put " + placeholder + " where the wrapped text belongs, or use `append`"));
    }
    if (resource.type() == ResourceType.COMMAND) {
      checkCommand(file);
    }
  }

  private void checkCommand(Blob file) {
    CommandFile command = CommandFile.parse(file);
    if (command.salvaged()) {
      inFile(file, "its front matter is not valid YAML; read key by key", "quote the values");
    }
    // A preset's command may inherit its script from the command below it.
    if (manifest.kind() == PackageKind.EXTENSION
        && command.body().contains("{SCRIPT}")
        && !command.frontMatter().has("scripts")) {
      inFile(file, "it uses {SCRIPT} but names no script", "add `scripts:` to its front matter");
    }
  }

  private void checkConfig(Manifest.ConfigFile config) {
    if (!config.template().isEmpty() && contents.files().find(config.template()).isEmpty()) {
      inManifest(
          missingIsFatal,
          config.line(),
          "`" + config.template() + "` is missing, so `" + config.name() + "` is not created",
          "add the file or remove the entry");
    }
  }

  private void checkNames() {
    Map<String, Resource> owners = new HashMap<>();
    for (Resource command : manifest.resources(ResourceType.COMMAND)) {
      for (String name : command.names()) {
        Resource other = owners.putIfAbsent(Names.hyphenated(name), command);
        if (other != null && !other.equals(command)) {
          inManifest(
              true,
              command.line(),
              "`" + name + "` clashes with `" + other.name() + "` on line " + other.line(),
              "rename one of them; agents with skills see both as " + Names.hyphenated(name));
        }
      }
    }
  }

  private void inManifest(boolean fatal, int line, String problem, String remedy) {
    findings.add(new Finding(fatal, manifestFile, line, problem, remedy));
  }

  private void inFile(Blob file, String problem, String remedy) {
    findings.add(new Finding(false, file.name(), 0, problem, remedy));
  }
}
