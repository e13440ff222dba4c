package dev.specify.http;

import dev.specify.io.Blob;
import okhttp3.Headers;
import okhttp3.HttpUrl;

/** A server's whole answer. Only a successful one has a body. */
record Reply(HttpUrl url, int status, Headers headers, Blob body) {
  static boolean isSuccess(int status) {
    // Not every 2xx: 204 has no content, and 206 only a part of it.
    return status == 200 || status == 203;
  }

  boolean isSuccess() {
    return isSuccess(status);
  }

  boolean isDenied() {
    return status == 401 || status == 403;
  }

  /** Empty if the header is missing. */
  String header(String name) {
    String value = headers.get(name);
    return value == null ? "" : value;
  }

  /** Leaves out the server's own words, which could repeat a token. */
  String summary() {
    String meaning =
        switch (status) {
          case 401 -> " (not signed in)";
          case 403 -> " (forbidden)";
          case 404, 410 -> " (not found)";
          case 429 -> " (too many requests)";
          default -> status >= 500 ? " (server error)" : "";
        };
    return url.host() + " answered HTTP " + status + meaning;
  }
}
