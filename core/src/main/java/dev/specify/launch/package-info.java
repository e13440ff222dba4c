/** Starts a coding agent with nobody at the keyboard. */
package dev.specify.launch;
