package dev.specify.stack;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Rewrites the paths in a command to where those files are in a project. A path that is neither in
 * the package nor one of ours is the user's own, and stays.
 */
final class Relocation {
  private static final String BEFORE_A_PATH = " \t\n`\"'(=";
  private static final String BEFORE_A_RELATIVE_PATH = "*|<@[,";

  /** Where packages keep their own things. A folder such as `docs/` is more likely the user's. */
  private static final Set<String> PACKAGE_FOLDERS =
      Set.of("references", "agents", "prompts", "knowledge", "skills");

  private static final List<String> OUR_FOLDERS = List.of("scripts", "templates", "memory");

  private final Set<String> templates;

  private final Map<String, String> composed;

  /**
   * @param composed for the path of each layer that is only a part of a template or script, that of
   *     the whole
   */
  Relocation(Set<String> templates, Map<String, String> composed) {
    this.templates = templates;
    this.composed = composed;
  }

  String inText(String text, Layer layer) {
    return rewrite(text, layer, false);
  }

  /** In a script line, `scripts/…` is never the user's own folder. */
  String inScriptLine(String line, Layer layer) {
    return rewrite(line, layer, true);
  }

  /** Jumps from slash to slash: a regular expression would stop at every word. */
  private String rewrite(String text, Layer layer, boolean scriptLine) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int slash = text.indexOf('/'); slash >= 0; ) {
      int start = slash;
      int end = slash;
      while (start > 0 && isPathCharacter(text.charAt(start - 1))) {
        start--;
      }
      while (end < text.length() && isPathCharacter(text.charAt(end))) {
        end++;
      }
      while (text.charAt(end - 1) == '.') {
        end--;
      }
      if (startsAPath(text, start)) {
        boolean pattern = end < text.length() && "{<*$[".indexOf(text.charAt(end)) >= 0;
        out.append(text.substring(copied, start))
            .append(relocate(text.substring(start, end), pattern, layer, scriptLine));
        copied = end;
      }
      slash = text.indexOf('/', end);
    }
    return out.append(text.substring(copied)).toString();
  }

  /**
   * @param pattern whether a placeholder or wildcard follows, so that this is only a path's start
   */
  private String relocate(String written, boolean pattern, Layer layer, boolean scriptLine) {
    String path = written;
    while (path.startsWith("../") || path.startsWith("./") || path.startsWith("/")) {
      path = path.substring(path.indexOf('/') + 1);
    }
    int slash = path.indexOf('/');
    if (slash < 0 || path.startsWith(".")) {
      return written;
    }
    String top = path.substring(0, slash);
    // `../../` climbs from the package's commands folder to where the core files are.
    boolean climbs = written.startsWith("../../");
    Optional<String> core = corePath(top, path);
    if (core.isPresent() && (climbs || path.equals("memory/constitution.md"))) {
      return core.get();
    }
    boolean ours = OUR_FOLDERS.contains(top);
    if (layer.isPackage()
        && (ours || !written.startsWith("/"))
        && isInPackage(top, path, pattern, layer)) {
      return composed.getOrDefault(layer.folder() + "/" + path, layer.folder() + "/" + path);
    }
    return core.orElse(ours && (climbs || scriptLine) ? ".specify/" + path : written);
  }

  private Optional<String> corePath(String top, String path) {
    String rest = path.substring(top.length() + 1);
    String file = path.substring(path.lastIndexOf('/') + 1);
    Optional<String> found =
        switch (top) {
          case "scripts" ->
              Core.script(file)
                  .filter(
                      script ->
                          rest.equals(script) || (rest.equals(file) && !file.startsWith("common.")))
                  .map(script -> "scripts/" + script);
          case "templates" ->
              Optional.of(path)
                  .filter(
                      it ->
                          rest.endsWith(".md")
                              && templates.contains(rest.substring(0, rest.length() - 3)));
          case "memory" -> Optional.of(path).filter(it -> file.indexOf('.') > 0);
          default -> Optional.empty();
        };
    return found.map(it -> ".specify/" + it);
  }

  private static boolean isInPackage(String top, String path, boolean pattern, Layer layer) {
    if (top.equals("commands") || top.equals("specs")) {
      return false;
    }
    if (layer.files().find(path).isPresent()) {
      return true;
    }
    String rest = path.substring(top.length() + 1);
    boolean specific =
        (top.equals("scripts") || top.equals("templates")) && (pattern || !rest.isEmpty());
    return (specific || PACKAGE_FOLDERS.contains(top))
        && layer.files().folder(top).files().keySet().stream()
            .anyMatch(file -> file.startsWith(pattern || path.endsWith("/") ? rest : rest + "/"));
  }

  private static boolean isPathCharacter(char c) {
    return Character.isLetterOrDigit(c) || c == '/' || c == '.' || c == '-' || c == '_';
  }

  private static boolean startsAPath(String text, int at) {
    char before = at == 0 ? ' ' : text.charAt(at - 1);
    return BEFORE_A_PATH.indexOf(before) >= 0
        || (text.charAt(at) != '/'
            && (before > 127 || BEFORE_A_RELATIVE_PATH.indexOf(before) >= 0));
  }
}
