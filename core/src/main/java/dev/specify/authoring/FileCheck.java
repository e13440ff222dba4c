package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.Node;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import dev.specify.packages.CommandFile;
import dev.specify.packages.Contents;
import dev.specify.packages.Manifest;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.project.ScriptType;
import dev.specify.stack.Core;
import dev.specify.stack.Stack;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Checks a package's files beyond what installing needs of them. */
final class FileCheck {
  /** Spec Kit refuses archives beyond these, and its users install from the same catalogs. */
  private static final int MAX_FILES = 512;

  private static final long MAX_FILE_BYTES = 10L << 20;
  private static final long MAX_BYTES = 50L << 20;

  private FileCheck() {}

  static void run(Contents contents, Faults faults) {
    for (Resource command : contents.present(ResourceType.COMMAND)) {
      Blob file = contents.files().find(command.file()).orElseThrow();
      for (String line : scriptLines(file)) {
        Stream.of(line.split("[\\s\"']+"))
            .filter(word -> isMissingScript(word, contents))
            .forEach(
                word ->
                    faults.inFile(
                        false,
                        file,
                        word,
                        "the script `" + word + "` is neither in the package nor a core script",
                        "add the file or correct the path"));
      }
    }
    if (contents.manifest().kind() == PackageKind.PRESET) {
      contents.manifest().resources().forEach(layer -> checkLayerName(layer, faults));
    }
    checkSize(contents.files().files().values(), faults);
  }

  private static List<String> scriptLines(Blob command) {
    try {
      Node frontMatter = CommandFile.parse(command).frontMatter();
      return Stream.of(frontMatter.get("scripts"), frontMatter.get("agent_scripts"))
          .flatMap(lines -> Stream.concat(Stream.of(lines), lines.entries().values().stream()))
          .flatMap(line -> line.text().stream())
          .toList();
    } catch (UserError reportedByInspection) {
      return List.of();
    }
  }

  private static boolean isMissingScript(String word, Contents contents) {
    Manifest manifest = contents.manifest();
    String installed = manifest.kind().folder() + "/" + manifest.id() + "/";
    if (word.startsWith(installed)) {
      return contents.files().find(word.substring(installed.length())).isEmpty();
    }
    String path = word.replaceFirst("^(\\.\\.?/)+", "");
    String fileName = path.substring(path.lastIndexOf('/') + 1);
    return path.startsWith("scripts/")
        && contents.files().find(path).isEmpty()
        && Bundled.find("scripts/" + ScriptType.ofFile(path).folder() + "/" + fileName).isEmpty()
        && manifest.resources(ResourceType.SCRIPT).stream()
            .noneMatch(script -> path.equals("scripts/" + Stack.nameOf(script)));
  }

  /** A mistyped name installs without complaint, as a new thing that nothing uses. */
  private static void checkLayerName(Resource layer, Faults faults) {
    List<String> core =
        switch (layer.type()) {
          case COMMAND -> Names.CORE_COMMANDS.stream().map(name -> Names.PREFIX + name).toList();
          case TEMPLATE -> Core.TEMPLATES;
          case SCRIPT -> Core.SCRIPTS;
        };
    if (core.contains(layer.name())) {
      return;
    }
    core.stream()
        .filter(name -> !Suggestion.among(ownPart(layer.name()), List.of(ownPart(name))).isEmpty())
        .findFirst()
        .ifPresent(
            name ->
                faults.warn(
                    layer.line(),
                    "`"
                        + layer.name()
                        + "` is not a core "
                        + layer.type().word()
                        + ", so it changes none",
                    "did you mean `" + name + "`? Otherwise, give it a name less like that one"));
  }

  /** Without what all names share, which would make any two of them look alike. */
  private static String ownPart(String name) {
    return Names.stem(name).replace("-template", "");
  }

  private static void checkSize(Collection<Blob> files, Faults faults) {
    if (files.size() > MAX_FILES
        || files.stream().anyMatch(file -> file.bytes().length > MAX_FILE_BYTES)
        || files.stream().mapToLong(file -> file.bytes().length).sum() > MAX_BYTES) {
      faults.warn(
          0,
          "Spec Kit would refuse the archive: it takes at most 512 files, 10 MiB each and 50 MiB in all",
          "leave out what users do not need; an extension can list that in .extensionignore");
    }
  }
}
