package dev.specify.render;

import dev.specify.io.Blob;
import dev.specify.io.Care;
import dev.specify.io.Node;
import dev.specify.stack.Command;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;

/**
 * Everything that a project compiles to.
 *
 * @param files by path
 * @param owners every ledger that the project should have
 * @param indexes files that we share with the user, each with the edit that brings it up to date
 * @param agents as they were rendered for, the default one first
 * @param commands by name, aliases included
 */
public record Output(
    SortedMap<String, GeneratedFile> files,
    Set<String> owners,
    Map<String, IndexEdit> indexes,
    List<Agent> agents,
    SortedMap<String, Command> commands,
    List<String> warnings) {

  /** The owner of the files that all agents use. */
  public static final String SHARED = "speckit";

  /** A file, and the ledgers that record it. */
  public record GeneratedFile(Blob content, Set<String> owners, Care care) {}

  /** Updates our entries in a YAML file and leaves the user's. */
  public interface IndexEdit {
    /**
     * @param generated whether the ledger has a path
     */
    Node apply(Node index, Predicate<String> generated);
  }
}
