package dev.specify.ops;

import dev.specify.catalog.CatalogConfig;
import dev.specify.catalog.CatalogKind;
import dev.specify.io.StateFiles;
import dev.specify.project.Project;
import java.util.function.UnaryOperator;

/** Changes a project's list of catalogs. */
public record EditCatalogs(CatalogKind kind, UnaryOperator<CatalogConfig> change) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    String file = kind.configFile();
    StateFiles state = draft.stateFiles();
    CatalogConfig changed = change.apply(new CatalogConfig(file, state.read(file)));
    if (changed.isEmpty()) {
      // To Spec Kit an empty list is an error, while no file means the defaults.
      draft.delete(file);
    } else {
      state.save(file, changed.toNode()).ifPresent(draft.writes()::add);
    }
    return project;
  }
}
