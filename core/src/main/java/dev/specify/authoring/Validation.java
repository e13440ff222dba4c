package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.ops.Clashes;
import dev.specify.packages.Contents;
import dev.specify.packages.Finding;
import dev.specify.packages.Inspection;
import dev.specify.packages.Manifest;
import dev.specify.packages.ManifestReader;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.PackageLoader;
import dev.specify.packages.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A package's folder, read as it would be published and checked in every way short of installing.
 *
 * @param contents absent if the report has errors
 */
public record Validation(Optional<Contents> contents, Report report) {
  /**
   * @param typed the folder, or its manifest, as the author named it
   */
  public static Validation of(PackageKind kind, Environment environment, String typed) {
    Path path = environment.path(typed);
    if (Files.isRegularFile(path)
        && typed.endsWith(kind.manifestName())
        && path.endsWith(kind.manifestName())) {
      String folder = typed.substring(0, typed.length() - kind.manifestName().length());
      return of(kind, environment, folder.isEmpty() ? "." : folder);
    }
    requireManifest(kind, path, typed);
    return of(kind, path, typed);
  }

  static Validation of(PackageKind kind, Path folder, String name) {
    List<String> skipped = new ArrayList<>();
    FileTree files = new PackageLoader(kind, skipped::add).filesIn(folder, name, folder);
    Blob file =
        files
            .find(kind.manifestName())
            .orElseThrow(
                () -> new UserError("`" + name + "` has no " + kind.manifestName(), "add one"));
    Manifest manifest;
    try {
      manifest = ManifestReader.readDespiteErrors(kind, file);
    } catch (UserError unreadable) {
      return new Validation(
          Optional.empty(), new Report(List.of(Finding.of(file.name(), unreadable))));
    }
    Contents contents = new Contents(manifest, Shipment.of(manifest, files));
    List<Finding> findings = new ArrayList<>(Inspection.all(contents));
    if (!Names.isSlug(manifest.id())) {
      // The id is the fault, not each command that fails to repeat it.
      findings.removeIf(it -> it.remedy().contains(Names.PREFIX + manifest.id() + ".<"));
    }
    findings.addAll(Clashes.withCore(contents));

    Faults faults = new Faults(file.name(), findings);
    KeyCheck.run(kind, file, faults);
    HookCheck.run(manifest, Yaml.parse(file), faults);
    FileCheck.run(contents, faults);
    checkRange(manifest, Yaml.parse(file), faults);
    skipped.forEach(link -> faults.warn(0, link, "put a real file there, or have it ignored"));
    if (kind == PackageKind.PRESET && Files.exists(folder.resolve(".extensionignore"))) {
      faults.warn(
          0,
          "`.extensionignore` has no effect in a preset",
          "remove it, and move what it names out of the folder");
    }
    Report report = new Report(findings);
    return new Validation(Optional.of(contents).filter(it -> report.passes(false)), report);
  }

  private static void checkRange(Manifest manifest, Node root, Faults faults) {
    if (!manifest.requires().allows(Version.current())) {
      faults.error(
          root.get("requires").get("speckit_version").line(),
          "the range `" + manifest.requires() + "` excludes this version, " + Version.CURRENT,
          "widen it, as in \">=0.3.0\"");
    }
  }

  private static void requireManifest(PackageKind kind, Path folder, String typed) {
    if (!Files.isDirectory(folder)) {
      throw new UserError(
          "there is no folder `" + typed + "`",
          "give the folder that holds " + kind.manifestName());
    }
    if (!Files.isRegularFile(folder.resolve(kind.manifestName()))) {
      PackageKind other = kind.other();
      throw new UserError(
          "`" + typed + "` has no " + kind.manifestName(),
          Files.exists(folder.resolve(other.manifestName()))
              ? "it has "
                  + other.manifestName()
                  + ": use `specify "
                  + other.word()
                  + "` with the same arguments"
              : "give the package's folder, or start one with `specify "
                  + kind.word()
                  + " new ID`");
    }
  }
}
