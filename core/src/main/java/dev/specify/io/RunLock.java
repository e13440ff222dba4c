package dev.specify.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The operating system's lock on a long piece of work. Nobody waits for it. */
public final class RunLock implements AutoCloseable {
  /** Closing any channel to a file drops the process's lock on it, so ours are never reopened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private RunLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Nothing if somebody else holds it. */
  public static Optional<RunLock> tryAcquire(Path file) {
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    try {
      Files.createDirectories(file.getParent());
      RunLock lock =
          new RunLock(
              file,
              FileChannel.open(
                  file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, NOFOLLOW_LINKS));
      if (lock.channel.tryLock() == null) {
        lock.close();
        return Optional.empty();
      }
      return Optional.of(lock);
    } catch (IOException cause) {
      HELD.remove(file);
      throw UserError.of("cannot lock `" + file + "`", cause);
    }
  }

  /** Whether the work is going on now. Needs no right to write. */
  public static boolean isHeld(Path file) {
    if (HELD.contains(file)) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, NOFOLLOW_LINKS)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (IOException neverLocked) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException cause) {
      throw UserError.of("cannot unlock `" + file + "`", cause);
    } finally {
      HELD.remove(file);
    }
  }
}
