package dev.specify.http;

import dev.specify.io.UserError;
import java.util.Set;
import okhttp3.HttpUrl;
import okhttp3.Request;

/** Follows redirects, which OkHttp would do without checking where they lead. */
final class Redirects {
  private static final int MOST = 10;
  private static final Set<Integer> STATUSES = Set.of(301, 302, 303, 307, 308);

  private Redirects() {}

  static Reply follow(Transport transport, Request first, Limits limits) {
    Request request = first;
    for (int hops = 0; hops <= MOST; hops++) {
      Reply reply = Retries.send(transport, request, limits);
      if (!STATUSES.contains(reply.status())) {
        return reply;
      }
      HttpUrl target = target(reply);
      Request.Builder next = request.newBuilder().url(target);
      if (!sameOrigin(reply.url(), target)) {
        next.removeHeader("Authorization");
      }
      request = next.build();
    }
    throw refused("more than " + MOST + " times");
  }

  static boolean sameOrigin(HttpUrl one, HttpUrl other) {
    return one.scheme().equals(other.scheme())
        && one.host().equals(other.host())
        && one.port() == other.port();
  }

  static boolean isThisMachine(HttpUrl url) {
    return Urls.namesThisMachine(url.host());
  }

  /** Errors name only the target's host: the rest of a signed link is a secret. */
  private static HttpUrl target(Reply reply) {
    String location = reply.header("Location");
    HttpUrl target = location.isEmpty() ? null : reply.url().resolve(location);
    if (target == null) {
      throw refused("without a valid web address");
    }
    if (isThisMachine(target) && !isThisMachine(reply.url())) {
      throw refused("to this machine (" + target.host() + ")");
    }
    if (!target.isHttps() && (reply.url().isHttps() || !Urls.isLoopback(target.toString()))) {
      throw refused("to plain http (" + target.host() + ")");
    }
    if (!target.username().isEmpty() || !target.password().isEmpty()) {
      throw refused("to a URL with a user name or password (" + target.host() + ")");
    }
    return target;
  }

  private static UserError refused(String how) {
    return new UserError("the server redirects " + how, "ask its owner for a direct https URL");
  }
}
