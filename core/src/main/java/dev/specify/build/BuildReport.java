package dev.specify.build;

import dev.specify.io.UserError;
import dev.specify.specs.Task;
import java.util.List;
import java.util.Optional;

/**
 * What a build did.
 *
 * @param run the folder with its prompts, answers and checks, if there were any
 * @param remaining the tasks that are open or stale now
 * @param problems empty if every task that was asked for is done
 */
public record BuildReport(
    Optional<String> run, List<TaskResult> tasks, List<Task> remaining, List<UserError> problems) {}
