package dev.specify.ops;

import dev.specify.bundle.BundleCatalogFile;
import dev.specify.io.StateFiles;
import dev.specify.project.Project;
import java.util.function.UnaryOperator;

/** Changes a project's list of bundle catalogs. */
public record EditBundleCatalogs(UnaryOperator<BundleCatalogFile> change) implements Step {
  @Override
  public Project apply(Project project, Draft draft) {
    String file = BundleCatalogFile.PATH;
    StateFiles state = draft.stateFiles();
    state
        .save(file, change.apply(new BundleCatalogFile(file, state.read(file))).toNode())
        .ifPresent(draft.writes()::add);
    return project;
  }
}
