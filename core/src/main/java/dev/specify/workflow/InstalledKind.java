package dev.specify.workflow;

import dev.specify.packages.Names;
import java.util.List;
import java.util.Locale;

/** The two things that are installed under `.specify/workflows/`, and where each is kept. */
public enum InstalledKind {
  WORKFLOW("workflow", "workflow", ".specify/workflows", "specify workflow"),
  STEP_TYPE("step", "step type", StepType.FOLDER, "specify workflow step");

  private final String word;
  private final String noun;
  private final String folder;
  private final String command;

  InstalledKind(String word, String noun, String folder, String command) {
    this.word = word;
    this.noun = noun;
    this.folder = folder;
    this.command = command;
  }

  /** The key of a manifest's header. */
  public String word() {
    return word;
  }

  /** The key of the entries in a registry, a catalog or a listing. */
  public String plural() {
    return word + "s";
  }

  /** What messages call one. */
  public String noun() {
    return noun;
  }

  public String label(String id) {
    return noun + " `" + id + "`";
  }

  /** A command line for a hint, in backticks. */
  public String command(String arguments) {
    return "`" + command + " " + arguments + "`";
  }

  public String folder() {
    return folder;
  }

  public String folderOf(String id) {
    return folder + "/" + id;
  }

  public String manifestName() {
    return word + ".yml";
  }

  public String registryFile() {
    return folderOf(registryName());
  }

  /** Whether the id can name a folder of its own, beside the others that live there. */
  public boolean allowsId(String id) {
    String name = id.toLowerCase(Locale.ROOT);
    return Names.isDotted(name.replace('_', '-'))
        && !name.equals(registryName())
        && !(this == WORKFLOW && List.of("overlays", "runs", "steps").contains(name));
  }

  private String registryName() {
    return word + "-registry.json";
  }
}
