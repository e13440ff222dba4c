package dev.specify.http;

import java.time.Instant;
import okhttp3.Request;

/** Turns an answer's ETag or date into one line, and that line into a conditional request. */
final class Validators {
  private static final String ETAG = "etag ";
  private static final String DATE = "date ";

  private Validators() {}

  static String of(Reply reply) {
    if (fitsHeader(reply.header("ETag"))) {
      return ETAG + reply.header("ETag");
    }
    Instant modified = reply.headers().getInstant("Last-Modified");
    Instant now = reply.headers().getInstant("Date");
    // Dates are coarse: a file this fresh could change again and keep its date.
    boolean settled = modified != null && now != null && !modified.plusSeconds(2).isAfter(now);
    return settled ? DATE + reply.header("Last-Modified") : "";
  }

  /** Whether the request is now conditional. A damaged validator only costs a full download. */
  static boolean apply(String validator, Request.Builder request) {
    if (!fitsHeader(validator)) {
      return false;
    }
    if (validator.startsWith(ETAG)) {
      request.header("If-None-Match", validator.substring(ETAG.length()));
      return true;
    }
    if (validator.startsWith(DATE)) {
      request.header("If-Modified-Since", validator.substring(DATE.length()));
      return true;
    }
    return false;
  }

  /** OkHttp refuses any other value, with an exception that may quote it. */
  static boolean fitsHeader(String value) {
    return !value.isEmpty() && value.chars().allMatch(c -> c >= ' ' && c <= '~');
  }
}
