/** Reads specs, plans and task lists as people really write them. The files are the only truth. */
package dev.specify.specs;
