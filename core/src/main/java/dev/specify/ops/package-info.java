/** The use cases. Each one that changes a project is a {@link dev.specify.ops.Step}. */
package dev.specify.ops;
