package dev.specify.stack;

import dev.specify.packages.Contents;
import dev.specify.packages.Manifest;
import dev.specify.packages.Names;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.packages.Strategy;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Resolves the names of templates, commands and scripts. */
public final class Stack {
  private final Project project;
  private final LayerIndex index;
  private final Relocation paths;

  /** Each alias, with the command that it stands for. */
  private final SortedMap<String, String> aliases = new TreeMap<>();

  public Stack(Project project) {
    this.project = project;
    this.index = new LayerIndex(project);
    this.paths = new Relocation(index.of(ResourceType.TEMPLATE).keySet(), composedPlaces(index));
    index
        .of(ResourceType.COMMAND)
        .forEach(
            (name, layers) ->
                layers.forEach(
                    layer ->
                        layer
                            .resource()
                            .aliases()
                            .forEach(alias -> aliases.putIfAbsent(alias, name))));
  }

  /** The names of a type that have a layer. Those of scripts are paths below `scripts/`. */
  public SortedSet<String> names(ResourceType type) {
    SortedSet<String> names = new TreeSet<>(index.of(type).keySet());
    if (type == ResourceType.COMMAND) {
      names.addAll(aliases.keySet());
      names.removeAll(commandsOfDisabledExtensions());
    }
    return names;
  }

  public Optional<Chain> resolve(ResourceType type, String name) {
    return chain(candidates(type, name));
  }

  /** What a template would be without its override. */
  public Optional<Chain> resolveBelowOverrides(String template) {
    List<Layer> layers = candidates(ResourceType.TEMPLATE, template);
    layers.removeIf(layer -> layer.level() == Layer.Level.OVERRIDE);
    return chain(layers);
  }

  /** Every command and alias that resolves, composed, by name. */
  public SortedMap<String, Command> commands() {
    SortedMap<String, Command> commands = new TreeMap<>();
    for (String name : names(ResourceType.COMMAND)) {
      command(name).ifPresent(command -> commands.put(name, command));
    }
    return commands;
  }

  public Optional<Command> command(String name) {
    String primary = aliases.getOrDefault(name, name);
    Set<String> names = new LinkedHashSet<>(List.of(primary));
    aliases.forEach(
        (alias, target) -> {
          if (target.equals(primary)) {
            names.add(alias);
          }
        });

    return resolve(ResourceType.COMMAND, name)
        .filter(Chain::hasBase)
        .map(
            chain ->
                Command.compose(
                    name, List.copyOf(names), candidates(ResourceType.COMMAND, name), paths));
  }

  /** An alias has its own layers, if any, on top of those of its command. */
  private List<Layer> candidates(ResourceType type, String name) {
    List<Layer> layers = new ArrayList<>(index.of(type).getOrDefault(name, List.of()));
    String primary = type == ResourceType.COMMAND ? aliases.get(name) : null;
    if (primary != null && !primary.equals(name)) {
      layers.addAll(index.of(type).getOrDefault(primary, List.of()));
    }
    return layers;
  }

  /** A preset's version of such a command would call scripts and config that are switched off. */
  private Set<String> commandsOfDisabledExtensions() {
    Set<String> names = new HashSet<>();
    for (Installed extension : project.extensions().all()) {
      if (!extension.enabled()) {
        extension.present(ResourceType.COMMAND).forEach(command -> names.addAll(command.names()));
      }
    }
    names.removeIf(Names::isCore);
    return names;
  }

  private static Optional<Chain> chain(List<Layer> layers) {
    return layers.isEmpty() ? Optional.empty() : Optional.of(Chain.of(layers));
  }

  /** The name under which a resource is resolved. Each script language has a stack of its own. */
  public static String nameOf(Resource resource) {
    return resource.type() == ResourceType.SCRIPT
        ? ScriptType.ofFile(resource.file()).path(resource.name())
        : resource.name();
  }

  /** Everything that a package would put on the stack. */
  public static List<Resource> offeredBy(Contents contents) {
    Manifest manifest = contents.manifest();
    return LayerIndex.resourcesOf(manifest.kind(), manifest.resources(), contents.files()).stream()
        .filter(it -> contents.files().find(it.file()).isPresent())
        .toList();
  }

  /** Where the composed form of a template or script is written. */
  public static String placeOf(ResourceType type, String name) {
    return type == ResourceType.SCRIPT
        ? ".specify/scripts/" + name
        : Project.TEMPLATES + "/resolved/" + name + ".md";
  }

  private static Map<String, String> composedPlaces(LayerIndex index) {
    Map<String, String> places = new HashMap<>();
    for (ResourceType type : List.of(ResourceType.TEMPLATE, ResourceType.SCRIPT)) {
      index
          .of(type)
          .forEach(
              (name, layers) -> {
                for (Layer layer : layers) {
                  if (layer.level() == Layer.Level.PRESET && layer.strategy() != Strategy.REPLACE) {
                    places.put(layer.path(), placeOf(type, name));
                  }
                }
              });
    }
    return places;
  }
}
