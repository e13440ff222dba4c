package dev.specify.project;

import dev.specify.io.Node;
import dev.specify.io.StateFiles;
import java.util.Arrays;

/**
 * A package's entry in `specify.lock`.
 *
 * @param hash of its content when it was installed
 */
public record Pin(String version, Origin origin, String hash) {
  static final String FILE = ".specify/specify.lock";
  static final int FORMAT = 1;

  static Pin read(String id, Node entry) {
    String word = entry.get("origin").textOr("");
    Origin.Type type =
        Arrays.stream(Origin.Type.values())
            .filter(it -> it.word().equals(word))
            .findFirst()
            .orElseThrow(() -> StateFiles.damaged(FILE, "`" + id + "` has no known origin"));
    return new Pin(
        entry.get("version").textOr(""),
        new Origin(type, entry.get("location").textOr("")),
        entry.get("content_hash").textOr(""));
  }

  Node toNode() {
    Node node = Node.mapping().with("version", version).with("origin", origin.type().word());
    if (!origin.location().isEmpty()) {
      node = node.with("location", origin.location());
    }
    return node.with("content_hash", hash);
  }
}
