package dev.specify.tasks;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.specs.Task;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * The project's `.specify/tasks.yml`.
 *
 * @param verify for tasks with no command of their own; empty if there is none
 */
public record TaskSettings(String verify, Duration timeout) {
  public static final String FILE = ".specify/tasks.yml";

  private static final int FORMAT = 1;
  private static final List<String> KEYS = List.of("version", "verify", "timeout");

  /** Strict, since a misspelt `verify` would have boxes ticked unchecked. */
  static TaskSettings of(Path root) {
    Path file = root.resolve(FILE);
    Node yaml = Files.exists(file) ? Yaml.parse(Blob.of(file, FILE)) : Node.NULL;
    if (!yaml.isNull() && !yaml.isMapping()) {
      throw invalid("it does not hold a mapping", "write a line such as `verify: make test`");
    }
    int version = yaml.has("version") ? yaml.get("version").integerOr(0) : FORMAT;
    if (version != FORMAT) {
      throw version > FORMAT
          ? StateFiles.tooNew(FILE)
          : invalid("its version is unknown", "write `version: 1`");
    }
    for (String key : yaml.entries().keySet()) {
      if (!KEYS.contains(key)) {
        throw invalid("`" + key + "` is not a setting", "choose from " + String.join(", ", KEYS));
      }
    }
    if (yaml.has("verify") && yaml.get("verify").text().isEmpty()) {
      throw invalid("`verify` is not a text", "give one command; join several with &&");
    }
    return new TaskSettings(
        yaml.get("verify").textOr("").strip(),
        Durations.parse(yaml.has("timeout") ? yaml.get("timeout").textOr("") : "30m")
            .orElseThrow(
                () -> invalid("`timeout` is not a length of time", "give " + Durations.FORMS)));
  }

  String commandFor(Task task) {
    return task.verify().isEmpty() ? verify : task.verify();
  }

  private static UserError invalid(String reason, String hint) {
    return new UserError("cannot use `" + FILE + "`", reason, hint);
  }
}
