package dev.specify.ops;

import dev.specify.io.UserError;
import dev.specify.packages.Contents;
import dev.specify.packages.Finding;
import dev.specify.packages.Manifest;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Keeps a new package from taking a command name that is in use. */
public final class Clashes {
  /** A name that something provides, enabled or not. */
  private record Claim(String name, String command, String owner, boolean byPreset) {}

  /** A name that the new package declares. */
  private record Use(String name, int line) {}

  private Clashes() {}

  static void check(Project project, Contents candidate) {
    Manifest manifest = candidate.manifest();
    boolean reinstall = project.shelf(manifest.kind()).find(manifest.id()).isPresent();
    Collection<UserError> clashes = find(project.packages(), candidate, reinstall).values();
    if (!clashes.isEmpty()) {
      throw clashes.iterator().next();
    }
  }

  /** The clashes that a package would meet in every project. */
  public static List<Finding> withCore(Contents candidate) {
    List<Finding> findings = new ArrayList<>();
    find(List.of(), candidate, false)
        .forEach(
            (use, clash) ->
                findings.add(
                    new Finding(
                        true,
                        candidate.manifestFile().name(),
                        use.line(),
                        clash.problem(),
                        clash.hint().orElseThrow())));
    return findings;
  }

  private static Map<Use, UserError> find(
      List<Installed> installed, Contents candidate, boolean reinstall) {
    Manifest manifest = candidate.manifest();
    Map<String, List<Claim>> claims = claims(installed, manifest);
    boolean preset = manifest.kind() == PackageKind.PRESET;
    Map<Use, UserError> clashes = new LinkedHashMap<>();
    for (Resource command : manifest.resources(ResourceType.COMMAND)) {
      for (String name : command.names()) {
        for (Claim claim : claims.getOrDefault(Names.hyphenated(name), List.of())) {
          // Layering is what presets are for: the same command, or its alias by that very name.
          boolean layered =
              ((preset || claim.byPreset()) && claim.command().equals(command.name()))
                  || (claim.name().equals(name)
                      && (preset ? name.equals(command.name()) : reinstall && claim.byPreset()));
          if (!layered) {
            clashes.putIfAbsent(
                new Use(name, command.line()), clash(candidate, command, name, claim));
          }
        }
      }
    }
    return clashes;
  }

  private static Map<String, List<Claim>> claims(List<Installed> installed, Manifest candidate) {
    List<Claim> claims = new ArrayList<>();
    for (String core : Names.CORE_COMMANDS) {
      claims.add(new Claim(Names.PREFIX + core, Names.PREFIX + core, "", false));
    }
    for (Installed item : installed) {
      if (item.kind() != candidate.kind() || !item.id().equals(candidate.id())) {
        for (Resource command : item.present(ResourceType.COMMAND)) {
          for (String name : command.names()) {
            claims.add(
                new Claim(name, command.name(), item.label(), item.kind() == PackageKind.PRESET));
          }
        }
      }
    }
    return claims.stream().collect(Collectors.groupingBy(claim -> Names.hyphenated(claim.name())));
  }

  private static UserError clash(Contents candidate, Resource command, String name, Claim claim) {
    boolean core = claim.owner().isEmpty();
    String other =
        core
            ? "the core command `" + claim.name() + "`"
            : "`" + claim.name() + "` of the " + claim.owner();
    String both =
        name.equals(claim.name())
            ? ""
            : "; both are " + Names.hyphenated(name) + " once dots become hyphens";
    return new UserError(
        "`" + name + "` clashes with " + other,
        candidate.manifestFile().name() + " declares it on line " + command.line() + both,
        core
            ? "rename it; only a preset can change a core command"
            : "rename it, or remove the " + claim.owner() + " first");
  }
}
