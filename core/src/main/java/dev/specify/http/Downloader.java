package dev.specify.http;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one way to the network. Thread-safe, and free until the first download. */
public final class Downloader {
  private final Environment environment;
  private final Consumer<String> warnings;
  private @Nullable Client client;

  public Downloader(Environment env, Consumer<String> warnings) {
    this.environment = env;
    this.warnings = warnings;
  }

  /** Every failure is a {@link UserError} that names the redacted URL. */
  public Download get(Fetch fetch) {
    Urls.requireAllowed(fetch.url());
    try {
      requireOnline();
      Limits limits = new Limits(fetch.maxBytes(), timeout(fetch), fetch.progress());
      return client().get(fetch.url(), fetch.validator(), limits);
    } catch (UserError cause) {
      throw new UserError(
          "cannot download `" + Urls.redacted(fetch.url()) + "`",
          cause.summary(),
          cause.hint().orElse(null),
          cause);
    }
  }

  private void requireOnline() {
    String offline = environment.variable("SPECIFY_OFFLINE").orElse("").strip();
    if (offline.equals("1") || offline.equalsIgnoreCase("true")) {
      throw new UserError(
          "the network is turned off", "run without --offline, and unset SPECIFY_OFFLINE");
    }
  }

  private Duration timeout(Fetch fetch) {
    Optional<String> seconds = environment.variable("SPECIFY_HTTP_TIMEOUT").map(String::strip);
    if (seconds.isEmpty()) {
      return fetch.timeout();
    }
    boolean number = seconds.get().matches("\\d{1,6}(\\.\\d+)?");
    long millis = number ? Math.round(Double.parseDouble(seconds.get()) * 1000) : 0;
    if (millis == 0) {
      throw new UserError(
          "SPECIFY_HTTP_TIMEOUT is not a positive number of seconds",
          "set it as in SPECIFY_HTTP_TIMEOUT=120, or unset it");
    }
    return Duration.ofMillis(millis);
  }

  private synchronized Client client() {
    if (client == null) {
      client = new Client(environment, warnings);
    }
    return client;
  }
}
