package dev.specify.packages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** PEP 440 clauses that must all hold, such as `>=0.3,<2`. Pre-releases may match. */
public final class VersionRange {
  private static final List<String> OPERATORS =
      List.of("===", "==", "!=", "~=", ">=", "<=", ">", "<");

  private final String text;
  private final List<Predicate<Version>> clauses;

  private VersionRange(String text, List<Predicate<Version>> clauses) {
    this.text = text;
    this.clauses = clauses;
  }

  static VersionRange any() {
    return new VersionRange(">=0", List.of());
  }

  public static Optional<VersionRange> parse(String text) {
    List<Predicate<Version>> clauses = new ArrayList<>();
    for (String part : text.split(",")) {
      if (!part.isBlank()) {
        Optional<Predicate<Version>> clause = clause(part.strip());
        if (clause.isEmpty()) {
          return Optional.empty();
        }
        clauses.add(clause.get());
      }
    }
    return clauses.isEmpty() ? Optional.empty() : Optional.of(new VersionRange(text, clauses));
  }

  public boolean allows(Version version) {
    return clauses.stream().allMatch(clause -> clause.test(version));
  }

  private static Optional<Predicate<Version>> clause(String clause) {
    String operator = OPERATORS.stream().filter(clause::startsWith).findFirst().orElse("");
    String operand = clause.substring(operator.length()).strip();
    if (operator.equals("===")) {
      return Optional.of(version -> version.toString().equalsIgnoreCase(operand));
    }
    if (operand.endsWith(".*") && (operator.equals("==") || operator.equals("!="))) {
      boolean wanted = operator.equals("==");
      return Version.parse(operand.substring(0, operand.length() - 2))
          .map(
              prefix -> version -> version.sharesRelease(prefix, prefix.releaseLength()) == wanted);
    }
    return Version.parse(operand)
        .filter(
            bound -> !operator.isEmpty() && (!operator.equals("~=") || bound.releaseLength() > 1))
        .map(bound -> version -> holds(version, operator, bound));
  }

  private static boolean holds(Version version, String operator, Version bound) {
    int order = bound.hasLocal() ? version.compareTo(bound) : version.compareWithoutLocal(bound);
    boolean sameRelease = version.hasSameRelease(bound);
    return switch (operator) {
      case "==" -> order == 0;
      case "!=" -> order != 0;
      case ">=" -> order >= 0;
      case "<=" -> order <= 0;
      case "~=" -> order >= 0 && version.sharesRelease(bound, bound.releaseLength() - 1);
      // `<2` keeps out 2.0rc1 as well, and `>1` keeps out 1.post1.
      case "<" -> order < 0 && !(sameRelease && version.isPreRelease() && !bound.isPreRelease());
      default -> order > 0 && !(sameRelease && version.isPostRelease() && !bound.isPostRelease());
    };
  }

  @Override
  public String toString() {
    return text;
  }
}
