package dev.specify.http;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import okhttp3.Credentials;

/** Gets each entry's token when it is first needed, and only once: Azure's take seconds. */
final class Tokens {
  private final Environment environment;
  private final Transport transport;
  private final Consumer<String> warnings;
  private final Map<AuthEntry, Optional<String>> headers = new HashMap<>();

  Tokens(Environment environment, Transport transport, Consumer<String> warnings) {
    this.environment = environment;
    this.transport = transport;
    this.warnings = warnings;
  }

  /** The Authorization header. An entry without one is passed over: the file may be public. */
  synchronized Optional<String> header(AuthEntry entry, Limits limits) {
    return headers.computeIfAbsent(entry, unused -> obtain(entry, limits));
  }

  private Optional<String> obtain(AuthEntry entry, Limits limits) {
    try {
      String token = token(entry.source(), limits).strip();
      if (!Validators.fitsHeader(token)) {
        throw new UserError(
            "its token is empty, or holds a line break or another odd character", null);
      }
      boolean basic = entry.source() instanceof AuthEntry.Stored stored && stored.basic();
      return Optional.of(basic ? Credentials.basic("", token) : "Bearer " + token);
    } catch (UserError failure) {
      warnings.accept("skipping " + entry.name() + ": " + failure.summary());
      return Optional.empty();
    }
  }

  private String token(AuthEntry.Source source, Limits limits) {
    if (source instanceof AuthEntry.Stored stored) {
      return stored.token().isEmpty() ? variable(stored.variable(), "token_env") : stored.token();
    }
    if (source instanceof AuthEntry.AzureAd app) {
      String secret = variable(app.secretVariable(), "client_secret_env");
      return AzureTokens.forApplication(app, secret, transport, limits.forLookup());
    }
    return AzureTokens.fromCli(environment);
  }

  /** The error names the key and not the variable: a token is easily pasted in its place. */
  private String variable(String name, String key) {
    return environment
        .variable(name)
        .orElseThrow(() -> new UserError("the variable in its `" + key + "` is not set", null));
  }
}
