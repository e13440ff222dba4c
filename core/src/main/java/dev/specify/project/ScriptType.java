package dev.specify.project;

import dev.specify.io.Environment;
import dev.specify.io.UserError;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The language of the scripts that an agent is told to run. */
public enum ScriptType {
  SH("bash", ".sh"),
  PS("powershell", ".ps1"),
  PY("python", ".py");

  private final String folder;
  private final String suffix;

  ScriptType(String folder, String suffix) {
    this.folder = folder;
    this.suffix = suffix;
  }

  /** As in `--script`, the state files and front matter. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String folder() {
    return folder;
  }

  /** A script's path below `.specify/scripts`. */
  public String path(String script) {
    return folder + "/" + (this == PY ? script.replace('-', '_') : script) + suffix;
  }

  /** The one that this system has a shell for. */
  public static ScriptType usual() {
    return Environment.WINDOWS ? PS : SH;
  }

  public static Optional<ScriptType> named(String word) {
    return Arrays.stream(values()).filter(type -> type.word().equals(word)).findFirst();
  }

  public static ScriptType require(String word) {
    return named(word)
        .orElseThrow(
            () -> new UserError("`" + word + "` is not a kind of script", "use sh, ps or py"));
  }

  /** A file with any other suffix is taken for a shell script. */
  public static ScriptType ofFile(String file) {
    return Arrays.stream(values())
        .filter(type -> file.endsWith(type.suffix))
        .findFirst()
        .orElse(SH);
  }
}
