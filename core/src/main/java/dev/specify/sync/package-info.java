/** Holds the wanted files against the disk and the ledger, and merges edits. */
package dev.specify.sync;
