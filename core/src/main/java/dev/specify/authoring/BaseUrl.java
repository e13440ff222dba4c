package dev.specify.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.specify.http.Urls;
import dev.specify.io.UserError;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Locale;

/** The address at which a catalog's folder will be served. */
public final class BaseUrl {

  private final String prefix;

  private BaseUrl(String prefix) {
    this.prefix = prefix;
  }

  /** Takes only what installing would download from. */
  public static BaseUrl parse(String text) {
    String hint = "give the folder's address, such as https://example.org/specify";
    URI url;
    try {
      url = new URI(text);
    } catch (URISyntaxException cause) {
      throw new UserError("the base URL is not an address", cause.getReason(), hint, cause);
    }
    try {
      Urls.requireAllowed(text);
    } catch (UserError refused) {
      throw refused.causing("the base URL is not one that users could install from");
    }
    if (url.getRawQuery() != null || url.getRawFragment() != null) {
      throw new UserError(
          "the base URL cannot have a query or a fragment",
          "it is published in the catalog, and file names are added to its end",
          hint);
    }
    return new BaseUrl(url.toASCIIString().replaceFirst("/*$", "/"));
  }

  public String resolve(String fileName) {
    return prefix + URLEncoder.encode(fileName, UTF_8).replace("+", "%20");
  }

  /** A name for users to give the catalog. */
  public String suggestedName() {
    String host = URI.create(prefix).getHost().toLowerCase(Locale.ROOT);
    return Urls.isLoopback(prefix) ? "local" : host.replaceAll("[^a-z0-9]+", "-");
  }
}
