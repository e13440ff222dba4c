package dev.specify.project;

import dev.specify.io.FileTree;
import dev.specify.packages.PackageKind;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything that decides what a project's generated files are.
 *
 * @param templates the folder `.specify/templates`: overrides, and the pinned core files
 */
public record Project(
    Setup setup, Shelf extensions, Shelf presets, HookFile hooks, FileTree templates) {

  public static final String TEMPLATES = ".specify/templates";

  public Shelf shelf(PackageKind kind) {
    return kind == PackageKind.EXTENSION ? extensions : presets;
  }

  public List<Installed> packages() {
    List<Installed> all = new ArrayList<>(extensions.all());
    all.addAll(presets.all());
    return all;
  }

  public Project with(Shelf shelf) {
    return shelf.kind() == PackageKind.EXTENSION
        ? new Project(setup, shelf, presets, hooks, templates)
        : new Project(setup, extensions, shelf, hooks, templates);
  }

  public Project with(Installed installed) {
    return with(shelf(installed.kind()).with(installed));
  }

  public Project with(Setup changed) {
    return new Project(changed, extensions, presets, hooks, templates);
  }

  public Project with(HookFile changed) {
    return new Project(setup, extensions, presets, changed, templates);
  }

  public Project withTemplates(FileTree changed) {
    return new Project(setup, extensions, presets, hooks, changed);
  }
}
