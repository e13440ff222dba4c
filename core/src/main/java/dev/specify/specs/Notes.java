package dev.specify.specs;

import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The Markdown files of a project's memory.
 *
 * @param paths from the project's top
 * @param problems what is left out: a cloned project's link could lead to any file of the user's
 */
public record Notes(List<String> paths, List<Feature.Problem> problems) {
  private static final String FOLDER = ".specify/memory";

  public static Notes in(Path project) {
    Notes notes = new Notes(new ArrayList<>(), new ArrayList<>());
    if (Files.isDirectory(project.resolve(FOLDER))) {
      notes.add(new Workspace(project, project, List.of()), FOLDER, true);
    }
    return notes;
  }

  private void add(Workspace workspace, String path, boolean isFolder) {
    try {
      if (isFolder) {
        Path folder = workspace.resolveFolder(path);
        // A memory that is a repository of its own has a `.git`, which holds no note.
        for (String name : FeatureReader.names(folder).stream().filter(SafePath::isSafe).toList()) {
          add(
              workspace,
              path + "/" + name,
              Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
        }
      } else if (path.toLowerCase(Locale.ROOT).endsWith(".md")) {
        // Only to have a link checked: the reader reports every other fault.
        workspace.find(path);
        paths.add(path);
      }
    } catch (UserError outside) {
      problems.add(
          new Feature.Problem(path, outside.problem(), outside.hint().orElse("remove it")));
    }
  }
}
