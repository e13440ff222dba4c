package dev.specify.specs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Picks the paths of files out of a task's words. */
final class FileMentions {
  private static final Set<String> SUFFIXES =
      Set.of(
          ("c cc cjs cpp cs csproj css csv dart ex exs go gradle h hpp html ini java js json jsx kt kts lock md mjs php prisma properties"
                  + " proto ps1 py rb resx rs scala scss sh sln sql svelte swift tf toml ts tsx txt vue xml yaml yml")
              .split(" "));
  private static final Set<String> PRODUCTS =
      Set.of(
          "node.js",
          "next.js",
          "vue.js",
          "react.js",
          "nuxt.js",
          "express.js",
          "three.js",
          "d3.js",
          "chart.js");

  private FileMentions() {}

  static List<String> in(String text) {
    Set<String> files = new LinkedHashSet<>();
    for (int dot = text.indexOf('.'); dot >= 0; ) {
      int start = dot;
      int end = dot;
      while (start > 0 && isPathCharacter(text, start - 1)) {
        start--;
      }
      while (end < text.length() && isPathCharacter(text, end)) {
        end++;
      }
      boolean patternOrAddress =
          (start > 0
              && "*}>:)".indexOf(text.charAt(start - 1)) >= 0
              && "./-_".indexOf(text.charAt(start)) >= 0);
      String word = text.substring(start, end);
      while (word.endsWith(".")) {
        word = word.substring(0, word.length() - 1);
      }
      if (!patternOrAddress && word.length() < 400 && isFile(word)) {
        files.add(word.startsWith("./") ? word.substring(2) : word);
      }
      dot = text.indexOf('.', end);
    }
    return List.copyOf(files);
  }

  private static boolean isFile(String word) {
    int dot = word.lastIndexOf('.');
    return dot > word.lastIndexOf('/') + 1
        && SUFFIXES.contains(word.substring(dot + 1))
        && !PRODUCTS.contains(word.toLowerCase(Locale.ROOT))
        && !word.contains("...");
  }

  /** Brackets count inside a path only, as in `app/[id]/page.tsx`. */
  private static boolean isPathCharacter(String text, int at) {
    char c = text.charAt(at);
    if (c == '[' || c == '(') {
      return text.startsWith("/", at - 1);
    }
    if (c == ']' || c == ')') {
      return text.startsWith("/", at + 1);
    }
    return c < 0x2000 && (Character.isLetterOrDigit(c) || "/._-@".indexOf(c) >= 0);
  }
}
