package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.packages.Contents;
import dev.specify.packages.Hook;
import dev.specify.packages.Manifest;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.packages.Strategy;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.stack.Core;
import dev.specify.stack.Stack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One thing that a package will be able to do. This is what it declares or ships; nothing holds it
 * to that.
 */
public record Disclosure(Topic topic, String detail) {
  /** In the order in which they are shown. */
  public enum Topic {
    COMMAND("adds the command"),
    REPLACED_COMMAND("replaces the command"),
    CHANGED_COMMAND("adds text to the command"),
    TEMPLATE("supplies the template"),
    CHANGED_TEMPLATE("adds text to the template"),
    MANDATORY_HOOK("runs without asking"),
    AGENT_EVENT("runs on the agent's event"),
    SCRIPT("ships the script"),
    CHANGED_SCRIPT("changes the script"),
    PERMISSION("declares the permission");

    private final String phrase;

    Topic(String phrase) {
      this.phrase = phrase;
    }

    public String phrase() {
      return phrase;
    }
  }

  private static final Pattern SCRIPT =
      Pattern.compile(".*\\.(sh|bash|zsh|ps1|psm1|bat|cmd|py|js|mjs|cjs|ts|rb|pl)");

  /** All of it for a new package; for one that is installed, only what is new. */
  public static List<Disclosure> of(Contents incoming, Optional<Project> project) {
    Manifest manifest = incoming.manifest();
    Set<String> taken = new HashSet<>();
    Optional<Contents> installed =
        project
            .flatMap(it -> it.shelf(manifest.kind()).find(manifest.id()))
            .map(Installed::contents);
    for (Installed other : project.map(Project::packages).orElse(List.of())) {
      if (other.kind() != manifest.kind() || !other.id().equals(manifest.id())) {
        other.present(ResourceType.COMMAND).forEach(command -> taken.addAll(command.names()));
      }
    }
    List<Disclosure> items = list(incoming, taken);
    if (installed.isPresent()) {
      Set<String> known =
          list(installed.get(), taken).stream()
              .map(Disclosure::describe)
              .collect(Collectors.toSet());
      items.removeIf(item -> known.contains(item.describe()));
      for (String script : scripts(incoming)) {
        Blob content = incoming.files().find(script).orElseThrow();
        if (installed
            .get()
            .files()
            .find(script)
            .filter(old -> !old.isSameAs(content))
            .isPresent()) {
          items.add(new Disclosure(Topic.CHANGED_SCRIPT, script));
        }
      }
    }
    items.sort(Comparator.comparing(Disclosure::topic));
    return items;
  }

  public String describe() {
    return topic.phrase() + " " + detail;
  }

  private static List<Disclosure> list(Contents contents, Set<String> taken) {
    Manifest manifest = contents.manifest();
    boolean preset = manifest.kind() == PackageKind.PRESET;
    List<Disclosure> items = new ArrayList<>();
    for (Resource resource : Stack.offeredBy(contents)) {
      boolean replaces =
          resource.strategy(contents.files().find(resource.file()).orElseThrow())
              == Strategy.REPLACE;
      String name = resource.name();
      if (resource.type() == ResourceType.COMMAND) {
        Topic whole =
            preset && (Names.isCore(name) || taken.contains(name))
                ? Topic.REPLACED_COMMAND
                : Topic.COMMAND;
        items.add(new Disclosure(replaces ? whole : Topic.CHANGED_COMMAND, name));
        resource.aliases().forEach(alias -> items.add(new Disclosure(Topic.COMMAND, alias)));
      } else if (resource.type() == ResourceType.TEMPLATE && Core.TEMPLATES.contains(name)) {
        items.add(new Disclosure(replaces ? Topic.TEMPLATE : Topic.CHANGED_TEMPLATE, name));
      } else if (resource.type() == ResourceType.SCRIPT && preset) {
        items.add(
            new Disclosure(Topic.CHANGED_SCRIPT, ".specify/scripts/" + Stack.nameOf(resource)));
      }
    }
    for (Hook hook : manifest.hooks()) {
      if (!hook.optional()) {
        items.add(new Disclosure(Topic.MANDATORY_HOOK, hook.command() + " on " + hook.event()));
      }
    }
    manifest
        .events()
        .forEach(
            it ->
                items.add(
                    new Disclosure(Topic.AGENT_EVENT, it.event().word() + ": " + it.command())));
    scripts(contents).forEach(script -> items.add(new Disclosure(Topic.SCRIPT, script)));
    manifest
        .permissions()
        .forEach(permission -> items.add(new Disclosure(Topic.PERMISSION, permission)));
    return items;
  }

  private static SortedSet<String> scripts(Contents contents) {
    SortedSet<String> scripts = new TreeSet<>();
    contents.present(ResourceType.SCRIPT).forEach(script -> scripts.add(script.file()));
    contents
        .files()
        .files()
        .forEach(
            (path, file) -> {
              boolean program =
                  path.indexOf('.', path.lastIndexOf('/') + 1) < 0 && file.hasShebang();
              if (program || SCRIPT.matcher(path).matches()) {
                scripts.add(path);
              }
            });
    return scripts;
  }
}
