package dev.specify.sync;

import dev.specify.io.Blob;
import dev.specify.io.Care;
import java.util.Set;

/**
 * A file that the project should have.
 *
 * @param owners the ledgers that record it; several, where agents share a folder
 */
public record Wanted(Blob content, Set<String> owners, Care care) {}
