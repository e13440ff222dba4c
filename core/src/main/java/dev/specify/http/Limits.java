package dev.specify.http;

import java.time.Duration;

/** What bounds the reading of one answer, and who watches it. */
record Limits(long maxBytes, Duration timeout, Progress progress) {
  /** For an API's answer on the way to the download. */
  Limits forLookup() {
    return new Limits(8 << 20, timeout, Progress.NONE);
  }
}
