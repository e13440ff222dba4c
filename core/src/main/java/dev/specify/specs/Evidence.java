package dev.specify.specs;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Sha256;
import dev.specify.io.UserError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What was true when a task was finished: `evidence/<task>.json` in the feature's folder. One file
 * for each task, so that branches that finish different tasks never conflict.
 *
 * @param command what was run and passed; empty if there was nothing to run
 * @param commit empty outside git
 * @param covers a fingerprint of each requirement and story that the task serves, by id
 */
public record Evidence(String command, String commit, SortedMap<String, String> covers) {
  public static final String FOLDER = "evidence";
  private static final int FORMAT = 1;

  /** The evidence for finishing a task now. */
  public static Evidence of(Task task, Spec spec, String command, String commit) {
    Map<String, String> texts = spec.textByKey();
    SortedMap<String, String> covers = new TreeMap<>();
    for (String id :
        Stream.concat(task.requirements().stream().map(Ids.Citation::id), task.stories().stream())
            .toList()) {
      String text = texts.get(Ids.key(id));
      if (text != null) {
        covers.put(id, fingerprint(text));
      }
    }
    return new Evidence(command, commit, covers);
  }

  public static String fileName(Task task) {
    return task.id().replaceAll("['′]", "_") + ".json";
  }

  static Evidence read(Blob file) {
    Node json = Json.parse(file);
    if (json.get("version").integerOr(0) != FORMAT) {
      throw new UserError(
          "`" + file.name() + "` is not evidence that this version can read",
          "update specify, or run `specify task done` again");
    }
    SortedMap<String, String> covers = new TreeMap<>();
    json.get("covers").entries().forEach((id, hash) -> covers.put(id, hash.textOr("")));
    return new Evidence(json.get("command").textOr(""), json.get("commit").textOr(""), covers);
  }

  public Node toNode() {
    Map<String, Node> hashes = new LinkedHashMap<>();
    covers.forEach((id, hash) -> hashes.put(id, Node.of(hash)));
    return Node.mapping()
        .with("version", FORMAT)
        .with("command", command.isEmpty() ? null : command)
        .with("result", isVerified() ? "passed" : "unverified")
        .with("commit", commit.isEmpty() ? null : commit)
        .with("covers", Node.mapping(hashes));
  }

  public boolean isVerified() {
    return !command.isEmpty();
  }

  /** The ids whose text has since changed or gone. */
  List<String> changedIn(Map<String, String> textByKey) {
    return covers.keySet().stream()
        .filter(id -> !fingerprint(textByKey.getOrDefault(Ids.key(id), "")).equals(covers.get(id)))
        .toList();
  }

  /** Without any white space, so that rewrapping changes nothing, in Chinese either. */
  private static String fingerprint(String text) {
    return Sha256.of(text.replaceAll("(?m)^ {0,8}[>*+-] |[\\s\\u00a0\\u3000]", ""));
  }
}
