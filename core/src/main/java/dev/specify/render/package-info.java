/** Compiles a project into the files that it should have. Nothing here writes or reads a clock. */
package dev.specify.render;
