package dev.specify.http;

import dev.specify.io.Blob;
import dev.specify.io.Environment;
import dev.specify.io.Text;
import dev.specify.io.UserError;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import okhttp3.HttpUrl;
import okhttp3.Request;

/** Turns a URL into a download: picks the request and its credentials, and judges the answer. */
final class Client {
  private final Transport transport;
  private final List<AuthEntry> entries;
  private final Tokens tokens;

  Client(Environment environment, Consumer<String> warnings) {
    entries = AuthFile.read(environment, warnings);
    transport = new Transport(environment);
    tokens = new Tokens(environment, transport, warnings);
  }

  Download get(String address, String validator, Limits limits) {
    HttpUrl url = HttpUrl.parse(address);
    if (url == null) {
      throw new UserError("it is not a valid URL", "write it as https://host/path");
    }
    Request.Builder request = new Request.Builder().url(url);
    releaseAsset(url, limits)
        .ifPresent(asset -> request.url(asset).header("Accept", "application/octet-stream"));
    if (url.encodedPath().endsWith(".gz") || url.encodedPath().endsWith(".tgz")) {
      // Some servers call such a file gzip-encoded. Decoding it would change its checksum.
      request.header("Accept-Encoding", "identity");
    }
    boolean conditional = Validators.apply(validator, request);

    Reply reply = sendWithCredentials(request.build(), limits);
    String type =
        Text.oneLine(reply.header("Content-Type").split(";", 2)[0]).toLowerCase(Locale.ROOT);
    if (reply.status() == 304 && conditional) {
      return new Download(null, validator, type);
    }
    if (!reply.isSuccess()) {
      throw new UserError(reply.summary(), remedy(url, reply));
    }
    Blob body = Blob.of(reply.body().bytes(), Urls.redacted(address), false);
    return new Download(body, Validators.of(reply), type);
  }

  /** The API's address for a release link. Without one the link is tried: it may be public. */
  private Optional<HttpUrl> releaseAsset(HttpUrl url, Limits limits) {
    Optional<ReleaseAsset> asset = ReleaseAsset.of(url);
    if (asset.isEmpty()
        || entriesFor(asset.get().release()).stream()
            .noneMatch(entry -> entry.github() && tokens.header(entry, limits).isPresent())) {
      return Optional.empty();
    }
    Request lookup =
        new Request.Builder()
            .url(asset.get().release())
            .header("Accept", "application/vnd.github+json")
            .build();
    Reply reply = sendWithCredentials(lookup, limits.forLookup());
    return reply.isSuccess() ? asset.get().findIn(reply.body()) : Optional.empty();
  }

  private Reply sendWithCredentials(Request request, Limits limits) {
    for (AuthEntry entry : entriesFor(request.url())) {
      Optional<String> header = tokens.header(entry, limits);
      if (header.isPresent()) {
        Request signed = request.newBuilder().header("Authorization", header.get()).build();
        Reply reply = Redirects.follow(transport, signed, limits);
        if (!reply.isDenied()) {
          return reply;
        }
      }
    }
    return Redirects.follow(transport, request, limits);
  }

  private List<AuthEntry> entriesFor(HttpUrl url) {
    return entries.stream().filter(entry -> entry.covers(url.host())).toList();
  }

  private String remedy(HttpUrl url, Reply reply) {
    // GitHub answers 404 for what is private.
    if (!reply.isDenied() && reply.status() != 404) {
      return "check the URL";
    }
    HttpUrl guarded = ReleaseAsset.of(url).map(ReleaseAsset::release).orElse(url);
    String access =
        entriesFor(guarded).isEmpty()
            ? "add a token for " + guarded.host() + " to ~/.specify/auth.json"
            : "check that the token for "
                + guarded.host()
                + " in ~/.specify/auth.json is set, valid and may read it";
    return reply.isDenied() ? access : "check the URL; if it is private, " + access;
  }
}
