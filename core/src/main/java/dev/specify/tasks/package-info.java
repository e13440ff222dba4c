/** Hands out tasks, and finishes them: claims, verification, evidence and the tick. */
package dev.specify.tasks;
