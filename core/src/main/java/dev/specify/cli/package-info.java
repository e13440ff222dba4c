/** The command line: parse, call, present. */
package dev.specify.cli;
