package dev.specify.events;

import dev.specify.io.Blob;
import dev.specify.io.Change;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.io.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The agents' settings as the writes planned so far would leave them. Event handlers and MCP
 * servers share files, and an edit that started from the disk would undo the one before it.
 */
public record SettingsFiles(Workspace workspace, List<Change> planned) {
  SettingsFile read(String path) {
    Optional<Blob> content = workspace.find(path);
    if (content.isEmpty() && Files.exists(workspace.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
      throw new UserError("`" + path + "` is not a file", null);
    }
    String target = targetOf(path);
    for (Change change : planned) {
      if (change.path().equals(target)) {
        content = Optional.ofNullable(change.content());
      }
    }
    return SettingsFile.of(
        target, !target.equals(path), content.map(Blob::bytes).orElse(new byte[0]));
  }

  /** Writing to a link's own name would put a file in its place. */
  String targetOf(String path) {
    Path file = workspace.resolve(path);
    try {
      return Files.isSymbolicLink(file) && Files.exists(file)
          ? SafePath.relative(workspace.root(), file.toRealPath())
          : path;
    } catch (IOException cause) {
      throw UserError.of("cannot read `" + path + "`", cause);
    }
  }
}
