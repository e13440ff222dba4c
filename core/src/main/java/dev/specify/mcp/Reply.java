package dev.specify.mcp;

/** What a command line printed, and its exit code. */
public record Reply(int exit, String out, String err) {}
