/** Puts event handlers into agents' own settings, and runs a handler when its agent calls. */
package dev.specify.events;
