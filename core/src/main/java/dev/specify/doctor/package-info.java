/** Examines a project, however damaged, and this installation; mends what loses nothing. */
package dev.specify.doctor;
