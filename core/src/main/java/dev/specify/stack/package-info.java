/** The template stack: the one place that decides which text a name stands for. */
package dev.specify.stack;
