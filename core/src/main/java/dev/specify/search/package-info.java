/** Ranks the sections of specs, and the project's commands, against a few words. */
package dev.specify.search;
