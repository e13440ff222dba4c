package dev.specify.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses what a mistyped name was meant to be. */
public final class Suggestion {
  private Suggestion() {}

  /** The start of a hint, like "did you mean `claude`? Otherwise, ", or the empty string. */
  public static String among(String typed, Collection<String> names) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    int tolerance = Math.min(3, Math.max(1, wanted.length() / 3));
    return names.stream()
        .filter(
            name ->
                Math.abs(name.length() - wanted.length()) <= tolerance
                    && distance(wanted, name) <= tolerance)
        .min(Comparator.comparingInt(name -> distance(wanted, name)))
        .map(Suggestion::of)
        .orElse("");
  }

  public static String of(String name) {
    return "did you mean `" + name + "`? Otherwise, ";
  }

  /** Insertions, deletions, replacements and swaps of neighbours each count as one. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
