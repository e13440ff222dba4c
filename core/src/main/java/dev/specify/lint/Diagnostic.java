package dev.specify.lint;

/**
 * One finding.
 *
 * @param line counted from 1; the first, if it is about a whole file
 */
public record Diagnostic(
    String rule, Severity severity, String path, int line, String message, String remedy) {}
