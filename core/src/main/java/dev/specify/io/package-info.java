/** Decoding text, YAML and JSON; safe paths; the lock and the journal; errors. */
package dev.specify.io;
