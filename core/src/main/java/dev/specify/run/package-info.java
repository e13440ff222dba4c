/** Runs workflows, and takes them up again where they stopped. */
package dev.specify.run;
