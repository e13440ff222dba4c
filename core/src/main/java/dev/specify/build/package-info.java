/** Has agents do a feature's tasks, checks their work, and goes on where it was stopped. */
package dev.specify.build;
