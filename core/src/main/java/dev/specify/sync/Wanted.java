package dev.specify.sync;

import dev.specify.io.Blob;
import java.util.Set;

/**
 * A file that the project should have.
 *
 * @param owners the ledgers that record it; several, where agents share a folder
 * @param pinned written only if missing: from then on the project's copy is the source
 */
public record Wanted(Blob content, Set<String> owners, boolean pinned) {}
