package dev.specify.http;

import dev.specify.io.UserError;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import okhttp3.Request;

/** Repeats a request when a second try has a fair chance. */
final class Retries {
  private static final int ATTEMPTS = 3;
  private static final Duration BACK_OFF = Duration.ofMillis(200);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

  private Retries() {}

  static Reply send(Transport transport, Request request, Limits limits) {
    for (int attempt = 1; ; attempt++) {
      Duration wait = BACK_OFF.multipliedBy(attempt);
      try {
        Reply reply = transport.send(request, limits);
        if (reply.status() != 429 && reply.status() < 500) {
          return reply;
        }
        Optional<Duration> asked = retryAfter(reply);
        wait = asked.orElse(wait);
        if (attempt == ATTEMPTS || wait.compareTo(LONGEST_WAIT) > 0) {
          throw new UserError(
              reply.summary() + (attempt == 1 ? "" : " after " + attempt + " attempts"),
              "try again " + asked.map(Retries::when).orElse("later"));
        }
      } catch (IOException cause) {
        if (attempt == ATTEMPTS || !Failures.isDropped(cause)) {
          throw Failures.explain(cause, transport.peer(request.url()));
        }
      }
      sleep(wait);
    }
  }

  private static Optional<Duration> retryAfter(Reply reply) {
    String value = reply.header(Transport.RETRY_AFTER);
    if (value.matches("\\d{1,18}")) {
      return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
    }
    Instant then = reply.headers().getInstant(Transport.RETRY_AFTER);
    if (then == null) {
      return Optional.empty();
    }
    // The server's clock set the date, and ours may differ from it.
    Instant now = reply.headers().getInstant("Date");
    Duration wait = Duration.between(now == null ? Instant.now() : now, then);
    return Optional.of(wait.isNegative() ? Duration.ZERO : wait);
  }

  private static String when(Duration wait) {
    long seconds = Math.max(1, wait.toSeconds());
    if (seconds < 120) {
      return "in " + seconds + " s";
    }
    return "in "
        + (seconds < 7200 ? (seconds + 59) / 60 + " minutes" : (seconds + 3599) / 3600 + " hours");
  }

  private static void sleep(Duration wait) {
    try {
      Thread.sleep(wait.toMillis());
    } catch (InterruptedException cause) {
      Thread.currentThread().interrupt();
      throw new UserError("interrupted", null, "run the command again", cause);
    }
  }
}
