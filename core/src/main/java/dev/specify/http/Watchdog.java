package dev.specify.http;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import okhttp3.Call;
import okio.AsyncTimeout;

/**
 * Cancels a call that makes too little headway. A socket's time-out would let one byte now and then
 * go on for ever, and a deadline for the whole call would end an honest download on a slow line.
 */
final class Watchdog implements AutoCloseable {
  private static final long SLOWEST_BYTES_PER_SECOND = 4096;

  private final AsyncTimeout alarm;
  private final long quota;
  private long received;
  private volatile boolean fired;

  Watchdog(Call call, Duration timeout) {
    quota = SLOWEST_BYTES_PER_SECOND * timeout.toMillis() / 1000;
    alarm =
        new AsyncTimeout() {
          @Override
          protected void timedOut() {
            fired = true;
            call.cancel();
          }
        };
    alarm.timeout(timeout.toMillis(), TimeUnit.MILLISECONDS);
    alarm.enter();
  }

  /** Grants the whole time-out anew. */
  void restart() {
    received = 0;
    alarm.exit();
    alarm.enter();
  }

  void count(int bytes) {
    received += bytes;
    if (received >= quota) {
      restart();
    }
  }

  boolean fired() {
    return fired;
  }

  @Override
  public void close() {
    alarm.exit();
  }
}
