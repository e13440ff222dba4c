/** The `{{ … }}` expressions of workflows. */
package dev.specify.expression;
