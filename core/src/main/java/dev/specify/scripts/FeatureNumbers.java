package dev.specify.scripts;

import dev.specify.io.Git;
import dev.specify.io.UserError;
import java.io.File;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Hands out numbers that no feature has, here or on another local branch. */
record FeatureNumbers(ScriptProject project) {
  private static final Pattern PREFIX = Pattern.compile("(\\d{8}-\\d{6}|\\d{3,})(-|\\z)");

  /** Keeps a command line within what Windows allows. */
  private static final int BRANCHES_PER_CALL = 100;

  /** The timestamp or number that a name starts with. */
  static Optional<String> prefixOf(String name) {
    Matcher prefix = PREFIX.matcher(name);
    return prefix.lookingAt() ? Optional.of(prefix.group(1)) : Optional.empty();
  }

  static boolean isTimestamp(String text) {
    return text.matches("\\d{8}-\\d{6}");
  }

  /** Empty for anything but digits that fit a long. */
  static Optional<Long> parse(String digits) {
    return Optional.of(digits)
        .filter(text -> text.matches("\\d+"))
        .map(BigInteger::new)
        .filter(number -> number.bitLength() < Long.SIZE)
        .map(BigInteger::longValue);
  }

  static String pad(long number) {
    return String.format(Locale.ROOT, "%03d", number);
  }

  /** The wanted number if there is one and it is free, else one past the highest. */
  long free(Optional<Long> wanted) {
    TreeSet<Long> taken = new TreeSet<>();
    for (String name : namesInUse()) {
      if (name.contains("-")) {
        prefixOf(name).flatMap(FeatureNumbers::parse).ifPresent(taken::add);
      }
    }
    if (wanted.isPresent() && !taken.contains(wanted.get())) {
      return wanted.get();
    }
    long highest = taken.isEmpty() ? 0 : taken.last();
    if (highest == Long.MAX_VALUE) {
      throw new UserError("no feature number is left after " + highest, "use --timestamp");
    }
    wanted.ifPresent(
        number ->
            project.warn(
                "number " + number + " is taken, so this feature is number " + (highest + 1)));
    return highest + 1;
  }

  private Set<String> namesInUse() {
    Set<String> names = new HashSet<>();
    for (String name : ProjectFiles.names(project.specs())) {
      if (new File(project.specs().toFile(), name).isDirectory()) {
        names.add(name);
      }
    }
    List<String> branches = otherBranches();
    branches.forEach(ref -> names.add(ref.substring(ref.lastIndexOf('/') + 1)));
    for (int i = 0; i < branches.size(); i += BRANCHES_PER_CALL) {
      names.addAll(
          committed(branches.subList(i, Math.min(i + BRANCHES_PER_CALL, branches.size()))));
    }
    return names;
  }

  /** The current branch is left out, because a hook may have just made it for this feature. */
  private List<String> otherBranches() {
    if (!project.hasGit()) {
      return List.of();
    }
    return git(List.of("for-each-ref", "--format=%(HEAD)%(refname)", "refs/heads"))
        .filter(line -> !line.startsWith("*"))
        .map(String::strip)
        .toList();
  }

  private List<String> committed(List<String> branches) {
    // A partial clone would fetch the trees that it lacks, if any protocol were allowed.
    List<String> command =
        new ArrayList<>(
            List.of(
                "-c",
                "protocol.allow=never",
                "show",
                "--ignore-missing",
                "--no-patch",
                "--format="));
    branches.forEach(ref -> command.add(ref + ":./specs/"));
    return git(command)
        .filter(line -> line.endsWith("/"))
        .map(line -> line.substring(0, line.length() - 1))
        .toList();
  }

  private Stream<String> git(List<String> arguments) {
    return Git.run(project.environment(), project.root(), arguments.toArray(String[]::new))
        .orElse("")
        .lines();
  }
}
