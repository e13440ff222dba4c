package dev.specify.http;

import java.time.Duration;

/**
 * What to download, and within which limits.
 *
 * @param maxBytes the most that the body may hold, once decoded
 * @param timeout the longest wait for an answer, or for the next part of the body
 * @param validator empty, or what an earlier {@link Download} of this URL gave
 */
public record Fetch(
    String url, long maxBytes, Duration timeout, String validator, Progress progress) {}
