package dev.specify.ops;

import dev.specify.io.Environment;
import dev.specify.io.ProjectLock;
import dev.specify.io.UserError;
import dev.specify.project.Integration;
import dev.specify.sync.OnEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Runs a step in a folder that may not be a project yet, or may not exist. */
public final class ProjectCreation {
  private final Path root;
  private final Environment environment;
  private final Consumer<String> notices;

  public ProjectCreation(Path root, Environment environment, Consumer<String> notices) {
    this.root = root;
    this.environment = environment;
    this.notices = notices;
  }

  /** The agents that a project in this folder has already. */
  public List<Integration> presentAgents() {
    return Files.isDirectory(root)
        ? access().read(project -> project.setup().integrations())
        : List.of();
  }

  public Outcome preview(Step step, OnEdit onEdit) {
    return access().preview(step, onEdit);
  }

  /** A failure leaves none of the folders that had to be made to hold the lock. */
  public Outcome create(Step step, OnEdit onEdit) {
    Deque<Path> made = new ArrayDeque<>();
    for (Path folder = root.resolve(".specify");
        folder != null && !Files.exists(folder);
        folder = folder.getParent()) {
      made.add(folder);
    }
    try {
      Files.createDirectories(root.resolve(".specify"));
      return access().change(step, onEdit);
    } catch (IOException cause) {
      throw UserError.of("cannot create `" + root + "`", cause);
    } catch (UserError failure) {
      if (!made.isEmpty()) {
        made.addFirst(root.resolve(ProjectLock.FILE));
        // Deletes no folder that has something in it.
        made.forEach(path -> path.toFile().delete());
      }
      throw failure;
    }
  }

  private ProjectAccess access() {
    return new ProjectAccess(root, environment, notices);
  }
}
