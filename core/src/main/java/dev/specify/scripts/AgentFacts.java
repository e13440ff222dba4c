package dev.specify.scripts;

/**
 * What the scripts need to know about an agent.
 *
 * @param contextFile the file of standing instructions that it reads, relative to the project
 * @param invocationPrefix what a user types before a command's name: `/`, `$` or `/skill:`
 */
public record AgentFacts(String contextFile, String invocationPrefix) {}
