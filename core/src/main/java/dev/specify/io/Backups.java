package dev.specify.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** A new folder under `.specify/backups/` for whatever one command would otherwise lose. */
public final class Backups {
  private static final String ROOT = ".specify/backups/";

  private final Workspace workspace;
  private @Nullable String folder;

  public Backups(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Where the copy of a file goes. */
  public String pathFor(String path) {
    if (folder == null) {
      String time = Timestamps.now().substring(0, 19).replace(":", "");
      folder = ROOT + time;
      for (int n = 2; Files.exists(workspace.resolve(folder), NOFOLLOW_LINKS); n++) {
        folder = ROOT + time + "-" + n;
      }
    }
    return folder + "/" + (path.startsWith(Workspace.HOME) ? "home" + path.substring(1) : path);
  }
}
