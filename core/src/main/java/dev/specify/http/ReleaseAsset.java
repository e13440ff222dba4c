package dev.specify.http;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.UserError;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/**
 * A file of a GitHub release. Its browser link ignores tokens, so a private one can be had only
 * through the REST API.
 *
 * @param release where the API describes the release
 */
record ReleaseAsset(HttpUrl release, String name) {
  private static final Pattern LINK =
      Pattern.compile("/([^/]+/[^/]+)/releases/(?:download/(.+)|latest/download)/[^/]+");

  static Optional<ReleaseAsset> of(HttpUrl link) {
    Matcher parts = LINK.matcher(link.encodedPath());
    if (!parts.matches()) {
      return Optional.empty();
    }
    // GitHub's own clouds have the API on a host of its own; an Enterprise Server under a path.
    boolean cloud = link.host().equals("github.com") || link.host().endsWith(".ghe.com");
    String which = parts.group(2) == null ? "latest" : "tags/" + parts.group(2).replace("/", "%2F");
    HttpUrl release =
        link.newBuilder()
            .host(cloud ? "api." + link.host() : link.host())
            .encodedPath(
                (cloud ? "" : "/api/v3") + "/repos/" + parts.group(1) + "/releases/" + which)
            .query(null)
            .build();
    return Optional.of(new ReleaseAsset(release, link.pathSegments().get(link.pathSize() - 1)));
  }

  /** The asset's address in the release's description, if that is on the API's own server. */
  Optional<HttpUrl> findIn(Blob description) {
    try {
      return Json.parse(description).get("assets").items().stream()
          .filter(asset -> asset.get("name").textOr("").equals(name))
          .findFirst()
          .map(asset -> HttpUrl.parse(asset.get("url").textOr("")))
          .filter(url -> Redirects.sameOrigin(url, release));
    } catch (UserError notTheApi) {
      return Optional.empty();
    }
  }
}
