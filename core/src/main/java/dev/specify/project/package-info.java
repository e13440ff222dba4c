/** A project's state files as typed, immutable values. Keys that we do not know are kept. */
package dev.specify.project;
