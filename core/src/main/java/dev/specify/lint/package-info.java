/** Checks features, and traces their requirements. An error is only what is certainly wrong. */
package dev.specify.lint;
