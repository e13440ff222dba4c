package dev.specify.http;

import dev.specify.io.Blob;
import org.jspecify.annotations.Nullable;

/**
 * A finished download.
 *
 * @param body named by the redacted URL; null if the copy that the validator stands for is current
 * @param validator one opaque line for the next {@link Fetch}; empty if the server gave none
 * @param contentType in lower case and without parameters; empty if the server gave none
 */
public record Download(@Nullable Blob body, String validator, String contentType) {}
