package dev.specify.stack;

import dev.specify.io.Blob;
import dev.specify.io.Bundled;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.packages.Manifest;
import dev.specify.packages.Names;
import dev.specify.packages.PackageKind;
import dev.specify.packages.Resource;
import dev.specify.packages.ResourceType;
import dev.specify.project.Installed;
import dev.specify.project.Project;
import dev.specify.project.ScriptType;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Finds every layer in a project, highest first: overrides, presets, extensions, core. */
final class LayerIndex {
  private final Project project;
  private final Map<ResourceType, SortedMap<String, List<Layer>>> layers =
      new EnumMap<>(ResourceType.class);

  LayerIndex(Project project) {
    this.project = project;
    addOverrides();
    for (Installed preset : project.presets().byPriority()) {
      if (preset.isActive()) {
        addPackage(Layer.Level.PRESET, preset);
      }
    }
    for (Installed extension : extensionsInOrder()) {
      addPackage(Layer.Level.EXTENSION, extension);
    }
    addCore();
  }

  SortedMap<String, List<Layer>> of(ResourceType type) {
    return layers.computeIfAbsent(type, key -> new TreeMap<>());
  }

  /** A folder that someone dropped in without registering it still offers its templates. */
  private List<Installed> extensionsInOrder() {
    List<Installed> extensions = new ArrayList<>(project.extensions().all());
    extensions.removeIf(extension -> !extension.isActive());
    project
        .extensions()
        .unregistered()
        .forEach(
            (id, files) ->
                extensions.add(
                    new Installed(PackageKind.EXTENSION, id, Node.NULL, files, null, "", null)));
    extensions.sort(Installed.BY_PRIORITY);
    return extensions;
  }

  private void addOverrides() {
    FileTree files = project.templates().folder("overrides");
    Consumer<Resource> add =
        resource ->
            add(Layer.Level.OVERRIDE, "", Project.TEMPLATES + "/overrides", files, resource);
    for (String name : markdownNames(files)) {
      String command = Names.CORE_COMMANDS.contains(name) ? Names.PREFIX + name : name;
      if (command.startsWith(Names.PREFIX)) {
        add.accept(Resource.undeclared(ResourceType.COMMAND, command, name + ".md"));
      } else if (Names.isSlug(name)) {
        add.accept(Resource.undeclared(ResourceType.TEMPLATE, name, name + ".md"));
      }
    }
    scriptsIn(files).forEach(add);
  }

  /** The declared resources, and those that count by their place alone. */
  static List<Resource> resourcesOf(PackageKind kind, List<Resource> declared, FileTree files) {
    List<Resource> resources = new ArrayList<>(declared);
    for (Resource found : byConvention(kind, files)) {
      // An entry decides the file for its name, and the name for its file.
      if (declared.stream().noneMatch(it -> it.file().equals(found.file()))
          && resources.stream()
              .noneMatch(it -> it.type() == found.type() && it.name().equals(found.name()))) {
        resources.add(found);
      }
    }
    return resources;
  }

  private void addPackage(Layer.Level level, Installed item) {
    List<Resource> declared = item.manifest().map(Manifest::resources).orElse(List.of());
    for (Resource resource : resourcesOf(item.kind(), declared, item.files())) {
      // Extensions list their own `common.sh` and forks of core scripts, for their own use only.
      boolean shadowsCoreScript =
          level == Layer.Level.EXTENSION
              && resource.type() == ResourceType.SCRIPT
              && Core.SCRIPTS.contains(resource.name().replace('_', '-'));
      if (!shadowsCoreScript) {
        add(level, item.id(), item.folder(), item.files(), resource);
      }
    }
  }

  private static List<Resource> byConvention(PackageKind kind, FileTree files) {
    List<Resource> found = new ArrayList<>();
    for (String name : markdownNames(files.folder("templates"))) {
      if (Names.isSlug(name)) {
        found.add(Resource.undeclared(ResourceType.TEMPLATE, name, "templates/" + name + ".md"));
      }
    }
    for (String name : markdownNames(files)) {
      if (name.endsWith("-template")) {
        found.add(Resource.undeclared(ResourceType.TEMPLATE, name, name + ".md"));
      }
    }
    // Nobody said that these are templates, so one that is not text must not stop anything.
    found.removeIf(template -> files.find(template.file()).filter(Blob::isText).isEmpty());
    if (kind == PackageKind.PRESET) {
      for (String name : markdownNames(files.folder("commands"))) {
        if (Names.isCore(name)) {
          found.add(Resource.undeclared(ResourceType.COMMAND, name, "commands/" + name + ".md"));
        }
      }
      scriptsIn(files).stream().filter(it -> Core.SCRIPTS.contains(it.name())).forEach(found::add);
    }
    return found;
  }

  private void addCore() {
    Core.TEMPLATES.forEach(name -> of(ResourceType.TEMPLATE).putIfAbsent(name, new ArrayList<>()));
    for (String name : markdownNames(project.templates())) {
      of(ResourceType.TEMPLATE).putIfAbsent(name, new ArrayList<>());
    }
    Names.CORE_COMMANDS.forEach(
        name -> of(ResourceType.COMMAND).putIfAbsent(Names.PREFIX + name, new ArrayList<>()));
    for (String name : List.copyOf(of(ResourceType.TEMPLATE).keySet())) {
      addPinned(Resource.undeclared(ResourceType.TEMPLATE, name, name + ".md"));
    }
    SortedSet<String> pinned = project.templates().folder("commands").names();
    for (String name : List.copyOf(of(ResourceType.COMMAND).keySet())) {
      String file = pinned.contains(name + ".md") || !Names.isCore(name) ? name : Names.stem(name);
      addPinned(Resource.undeclared(ResourceType.COMMAND, name, "commands/" + file + ".md"));
    }
    FileTree none = FileTree.of(Map.of());
    for (ScriptType type : ScriptType.values()) {
      for (String name : Core.SCRIPTS) {
        Resource script = Resource.undeclared(ResourceType.SCRIPT, name, type.path(name));
        put(
            new Layer(
                Layer.Level.CORE,
                "",
                ".specify/scripts",
                none,
                script,
                Bundled.require("scripts/" + script.file())));
      }
    }
  }

  private void addPinned(Resource resource) {
    FileTree files = project.templates();
    files
        .find(resource.file())
        .or(() -> Bundled.find("templates/" + resource.file()))
        .ifPresent(
            blob -> put(new Layer(Layer.Level.CORE, "", Project.TEMPLATES, files, resource, blob)));
  }

  private void add(
      Layer.Level level, String owner, String folder, FileTree files, Resource resource) {
    files
        .find(resource.file())
        .ifPresent(blob -> put(new Layer(level, owner, folder, files, resource, blob)));
  }

  private void put(Layer layer) {
    Resource resource = layer.resource();
    of(resource.type())
        .computeIfAbsent(Stack.nameOf(resource), name -> new ArrayList<>())
        .add(layer);
  }

  private static List<Resource> scriptsIn(FileTree files) {
    List<Resource> scripts = new ArrayList<>();
    for (String file : files.folder("scripts").names()) {
      String name = file.substring(0, Math.max(0, file.lastIndexOf('.'))).replace('_', '-');
      if (Names.isSlug(name) && ScriptType.ofFile(file).path(name).endsWith("/" + file)) {
        scripts.add(Resource.undeclared(ResourceType.SCRIPT, name, "scripts/" + file));
      }
    }
    return scripts;
  }

  private static List<String> markdownNames(FileTree files) {
    List<String> names = new ArrayList<>();
    for (String file : files.names()) {
      String name = file.substring(0, Math.max(0, file.length() - ".md".length()));
      if (file.endsWith(".md") && Names.isDotted(name)) {
        names.add(name);
      }
    }
    return names;
  }
}
