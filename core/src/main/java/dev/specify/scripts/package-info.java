/** The project scripts for machines without bash. One table of cases holds both to one logic. */
package dev.specify.scripts;
