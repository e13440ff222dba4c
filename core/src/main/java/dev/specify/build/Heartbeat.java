package dev.specify.build;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a file's time fresh while a build runs. After a kill, that time is all that tells an
 * agent's changes from those that the user made since.
 */
final class Heartbeat implements AutoCloseable {
  private static final Duration INTERVAL = Duration.ofMillis(200);

  /** A late beat, and the moment that an agent outlives its build. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Future<?> beating;

  Heartbeat(Path file) {
    beating =
        timer.scheduleWithFixedDelay(
            () -> beat(file), 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** The time after which no change can be the last build's. */
  static Instant end(Path file) {
    return Instant.ofEpochMilli(file.toFile().lastModified()).plus(GRACE);
  }

  @Override
  public void close() {
    beating.cancel(false);
    timer.shutdown();
  }

  private static void beat(Path file) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(
          file, "\n", StandardOpenOption.CREATE, StandardOpenOption.WRITE, NOFOLLOW_LINKS);
    } catch (IOException missed) {
      // The next build then takes more for the user's work, and refuses: the safe side.
    }
  }
}
