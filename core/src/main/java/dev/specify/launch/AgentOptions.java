package dev.specify.launch;

import org.jspecify.annotations.Nullable;

/**
 * Who is to do a job.
 *
 * @param agent null for the project's default agent
 * @param model null for the agent's own default
 */
public record AgentOptions(@Nullable String agent, @Nullable String model) {}
