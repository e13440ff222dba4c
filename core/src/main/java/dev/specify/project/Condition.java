package dev.specify.project;

import dev.specify.io.Node;
import dev.specify.packages.Hook;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A hook's condition, such as `env.CI is set` or `config.mode == 'strict'`. */
public final class Condition {
  private static final Pattern FORM =
      Pattern.compile(
          "(config|env)\\.([\\w.-]+)\\s*(?:\\sis\\s+set|(==|!=)\\s*(?:'([^']*)'|\"([^\"]*)\"))",
          Pattern.CASE_INSENSITIVE);

  private Condition() {}

  public static boolean isUnderstood(String condition) {
    return condition.isEmpty() || FORM.matcher(condition).lookingAt();
  }

  /** No condition is true, and one that is not understood is false. */
  public static boolean holds(Hook hook, Project project, Map<String, String> environment) {
    Matcher form = FORM.matcher(hook.condition());
    if (!form.lookingAt()) {
      return hook.condition().isEmpty();
    }
    String key = form.group(2);
    Node value =
        form.group(1).equalsIgnoreCase("env")
            ? Node.of(environment.getOrDefault(key, environment.get(key.toUpperCase(Locale.ROOT))))
            : Config.of(project.extensions(), hook.extension(), environment).get(key);
    if (form.group(3) == null) {
      return !value.isNull();
    }
    String actual = value.kind() == Node.Kind.BOOLEAN ? value.toString() : value.textOr("");
    String expected = form.group(4) != null ? form.group(4) : form.group(5);
    return actual.equals(expected) == form.group(3).equals("==");
  }
}
