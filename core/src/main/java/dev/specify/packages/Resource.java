package dev.specify.packages;

import dev.specify.io.Blob;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command, template or script that a manifest declares.
 *
 * @param statedStrategy null if the manifest is silent
 * @param persistent whether it is still added when a higher preset replaces the text
 */
public record Resource(
    ResourceType type,
    String name,
    String file,
    String description,
    List<String> aliases,
    @Nullable Strategy statedStrategy,
    boolean persistent,
    int line) {

  /** A file found by its place alone, with no entry in a manifest. */
  public static Resource undeclared(ResourceType type, String name, String file) {
    return new Resource(type, name, file, "", List.of(), null, false, 0);
  }

  /** The name and then the aliases. */
  public List<String> names() {
    List<String> names = new ArrayList<>(aliases);
    names.add(0, name);
    return names;
  }

  /** The manifest's choice, else the front matter's, else what the text plainly intends. */
  public Strategy strategy(Blob content) {
    if (statedStrategy != null) {
      return statedStrategy;
    }
    String text = content.text();
    String stated =
        type == ResourceType.COMMAND
            ? CommandFile.parse(content).frontMatter().get("strategy").textOr("")
            : "";
    if (!stated.isEmpty() && Strategy.named(stated).isEmpty()) {
      throw new UserError(
          "`" + content.name() + "` has the unknown strategy `" + stated + "`",
          "use `replace`, `prepend`, `append` or `wrap`");
    }
    return Strategy.named(stated)
        .orElse(text.contains(type.placeholder()) ? Strategy.WRAP : Strategy.REPLACE);
  }
}
