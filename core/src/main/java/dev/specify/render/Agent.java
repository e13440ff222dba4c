package dev.specify.render;

import dev.specify.io.Workspace;
import dev.specify.packages.Names;
import dev.specify.project.Layout;
import java.util.ArrayList;
import java.util.List;

/**
 * A coding agent in one of its layouts: a row of `agents.tsv`. In a pattern, `{name}` is a
 * command's dotted name and `{skill}` its hyphenated one.
 *
 * @param folder where its commands go; empty if the user must choose
 * @param filePattern a command's path in that folder
 * @param arguments what it replaces by the user's text; empty if it has no such thing
 * @param invokePattern what the user types
 * @param keeps the front matter keys, besides the description, that are passed on; `*` for all
 * @param adds the front matter keys that it wants on every command
 * @param programs any one of these shows that it is installed; empty for an editor's agent
 * @param options those that `--integration-options` takes, without their dashes
 * @param note something to tell a new user of it, or empty
 * @param legacy whether only projects that have this layout already get it
 * @param former the patterns of the paths at which earlier releases of Spec Kit put its commands
 */
public record Agent(
    String key,
    List<String> aliases,
    String name,
    String folder,
    String filePattern,
    Format format,
    String arguments,
    String invokePattern,
    Expansion expansion,
    List<String> keeps,
    List<String> adds,
    String contextFile,
    List<String> programs,
    List<String> options,
    String note,
    boolean legacy,
    List<String> former) {

  public Layout layout() {
    return filePattern.endsWith("/SKILL.md") ? Layout.SKILLS : Layout.COMMANDS;
  }

  public String separator() {
    return invokePattern.contains("{skill}") ? "-" : ".";
  }

  public boolean livesInHome() {
    return folder.startsWith(Workspace.HOME);
  }

  /** What the user types to run a command. */
  public String invocation(String command) {
    return fill(invokePattern, command);
  }

  /** What stands before the name in an invocation. */
  public String invocationPrefix() {
    return invokePattern.substring(0, invokePattern.indexOf('{'));
  }

  /** The name by which the agent knows a command. */
  public String nameOf(String command) {
    return invocation(command).substring(invocationPrefix().length());
  }

  public String path(String command) {
    return folder + "/" + fill(filePattern, command);
  }

  /** Where a command is, and where it may have been. */
  public List<String> pathsEver(String command) {
    List<String> paths = new ArrayList<>(List.of(path(command)));
    former.forEach(pattern -> paths.add(fill(pattern, command)));
    return paths;
  }

  public Agent in(String otherFolder) {
    return new Agent(
        key,
        aliases,
        name,
        otherFolder,
        filePattern,
        format,
        arguments,
        invokePattern,
        expansion,
        keeps,
        adds,
        contextFile,
        programs,
        options,
        note,
        legacy,
        former);
  }

  private static String fill(String pattern, String command) {
    return pattern.replace("{name}", command).replace("{skill}", Names.hyphenated(command));
  }
}
