package dev.specify.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The operating system's lock on a project. It ends with the process, however that ends. */
public final class ProjectLock implements AutoCloseable {
  public static final String FILE = ".specify/.lock";

  private final @Nullable FileChannel channel;

  private ProjectLock(@Nullable FileChannel channel) {
    this.channel = channel;
  }

  /** Keeps every other command out. */
  public static ProjectLock forWriting(Workspace workspace, Runnable beforeWaiting) {
    return acquire(
        workspace.resolve(FILE),
        false,
        Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE, NOFOLLOW_LINKS),
        beforeWaiting);
  }

  /** Keeps writers out, and creates nothing: where no writer has ever been there is no lock. */
  public static ProjectLock forReading(Workspace workspace, Runnable beforeWaiting) {
    Path file = workspace.resolve(FILE);
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        ? acquire(file, true, Set.of(StandardOpenOption.READ), beforeWaiting)
        : new ProjectLock(null);
  }

  private static ProjectLock acquire(
      Path file, boolean shared, Set<OpenOption> options, Runnable beforeWaiting) {
    try {
      FileChannel channel = FileChannel.open(file, options);
      try {
        if (channel.tryLock(0, Long.MAX_VALUE, shared) == null) {
          beforeWaiting.run();
          channel.lock(0, Long.MAX_VALUE, shared);
        }
      } catch (IOException cause) {
        channel.close();
        throw cause;
      }
      return new ProjectLock(channel);
    } catch (IOException cause) {
      throw UserError.of("cannot lock the project with `" + FILE + "`", cause);
    }
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException cause) {
      throw UserError.of("cannot unlock `" + FILE + "`", cause);
    }
  }
}
