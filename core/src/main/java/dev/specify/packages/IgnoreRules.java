package dev.specify.packages;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** An `.extensionignore` file, which has git's rules. */
final class IgnoreRules {
  static final String FILE = ".extensionignore";

  private final List<FastIgnoreRule> rules = new ArrayList<>();

  IgnoreRules(String text) {
    for (String line : text.split("\n")) {
      if (!line.isBlank() && !line.strip().startsWith("#")) {
        rules.add(new FastIgnoreRule(line.strip().replace('\\', '/')));
      }
    }
  }

  /** As in git, nothing rescues a path inside an ignored folder. */
  boolean ignores(String path, boolean isFolder) {
    int slash = path.lastIndexOf('/');
    if (rules.isEmpty() || path.equals(PackageKind.EXTENSION.manifestName())) {
      return false;
    }
    if (slash > 0 && ignores(path.substring(0, slash), true)) {
      return true;
    }
    for (int i = rules.size() - 1; i >= 0; i--) {
      if (rules.get(i).isMatch(path, isFolder, true)) {
        return rules.get(i).getResult();
      }
    }
    return false;
  }
}
