package dev.specify.launch;

import dev.specify.io.Environment;
import dev.specify.io.Git;
import dev.specify.io.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The flags that let an agent edit files, and run `specify` and the project's own scripts. */
final class Permissions {
  private static final Map<String, String> INTERPRETERS =
      Map.of("sh", "bash", "py", "python3", "ps1", "pwsh");

  /** Only plain names: a bracket, comma or star in one would be read as part of the rule. */
  private static final Pattern SCRIPT = Pattern.compile("[\\w./-]+\\.(sh|py|ps1)");

  private Permissions() {}

  static List<String> careful(Headless agent, Environment environment, Path root) {
    List<String> flags = new ArrayList<>();
    for (String flag : agent.careful()) {
      if (flag.contains(Headless.GIT)) {
        Git.run(environment, root, "rev-parse", "--git-common-dir")
            .map(folder -> root.resolve(folder.strip()).toString())
            .ifPresent(folder -> flags.add(flag.replace(Headless.GIT, folder)));
      } else {
        flags.add(flag);
      }
    }
    if (!agent.allow().isEmpty()) {
      for (String program : programs(root)) {
        agent.allow().forEach(flag -> flags.add(flag.replace("{}", program)));
      }
    }
    return flags;
  }

  private static List<String> programs(Path root) {
    List<String> programs = new ArrayList<>(List.of("specify"));
    for (String folder : List.of(".specify/scripts", ".specify/extensions", ".specify/presets")) {
      for (String file : new Workspace(root).tree().folder(folder).files().keySet()) {
        Matcher script = SCRIPT.matcher(folder + "/" + file);
        if (script.matches() && !file.startsWith(".")) {
          String path = script.group();
          programs.addAll(List.of(path, INTERPRETERS.get(script.group(1)) + " " + path));
        }
      }
    }
    return programs;
  }
}
