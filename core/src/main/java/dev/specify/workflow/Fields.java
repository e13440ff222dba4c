package dev.specify.workflow;

import dev.specify.expression.Template;
import dev.specify.expression.Values;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads the fields of one mapping, noting what is wrong and going on, so that all is told at once.
 */
final class Fields {
  /** What has been found wrong in a file. */
  record Faults(List<String> structure, List<String> expressions) {}

  private final Node node;
  private final String owner;
  private final Faults faults;

  /**
   * @param owner what to call the mapping in a message, as in "step `build`"
   */
  Fields(Node node, String owner, Faults faults) {
    this.node = node;
    this.owner = owner;
    this.faults = faults;
  }

  Node node() {
    return node;
  }

  Node get(String key) {
    return node.get(key);
  }

  void check(boolean sound, String key, String complaint) {
    if (!sound) {
      faults.structure().add(at(key) + "`" + key + "` " + complaint);
    }
  }

  void require(String... keys) {
    for (String key : keys) {
      check(node.has(key) && !get(key).equals(Node.of("")), key, "is missing");
    }
  }

  String text(String key) {
    check(
        !get(key).isList() && !get(key).isMapping(),
        key,
        "must be a text; if it starts with {{ or [, put it in quotes");
    return get(key).textOr("");
  }

  String oneOf(String key, List<String> words) {
    String word = node.has(key) ? Values.text(get(key)) : words.get(0);
    check(
        words.contains(word),
        key,
        "must be " + String.join(" or ", words) + ", not `" + word + "`");
    return words.contains(word) ? word : words.get(0);
  }

  /** The first constant if the key is not there. */
  <E extends Enum<E>> E oneOf(String key, Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    List<String> words = constants.stream().map(it -> it.name().toLowerCase(Locale.ROOT)).toList();
    return constants.get(words.indexOf(oneOf(key, words)));
  }

  boolean flag(String key) {
    check(
        !node.has(key) || get(key).kind() == Node.Kind.BOOLEAN,
        key,
        "must be true or false, without quotes");
    return get(key).boolOr(false);
  }

  int count(String key, int usual) {
    int count = node.has(key) ? get(key).integerOr(0) : usual;
    check(count >= 1, key, "must be a whole number, 1 or more");
    return count;
  }

  Duration timeout(Duration usual) {
    Optional<Double> seconds =
        get("timeout").decimal().map(BigDecimal::doubleValue).filter(it -> it > 0);
    check(
        seconds.isPresent() || !node.has("timeout"),
        "timeout",
        "must be a number of seconds above 0");
    return seconds
        .map(it -> Duration.ofMillis((long) Math.ceil(Math.min(it, 1e9) * 1000)))
        .orElse(usual);
  }

  Node mapping(String key) {
    check(!node.has(key) || get(key).isMapping(), key, "must be a mapping");
    return get(key).isMapping() ? get(key) : Node.mapping();
  }

  List<Node> list(String key) {
    check(!node.has(key) || get(key).isList(), key, "must be a list");
    return get(key).items();
  }

  Template template(String key) {
    noteExpressions(key, get(key));
    return Template.of(text(key));
  }

  /** Notes the faults of every template in a value. */
  Node noteExpressions(String key, Node value) {
    if (value.kind() == Node.Kind.STRING) {
      for (UserError fault : Template.of(value.textOr("")).faults()) {
        faults
            .expressions()
            .add(
                at(key) + fault.summary() + fault.hint().map(hint -> " (" + hint + ")").orElse(""));
      }
    }
    value.items().forEach(item -> noteExpressions(key, item));
    value.entries().values().forEach(entry -> noteExpressions(key, entry));
    return value;
  }

  Template condition() {
    require("condition");
    Node written = get("condition");
    Template condition = template("condition");
    if (written.kind() == Node.Kind.BOOLEAN) {
      return Template.of(String.valueOf(written.boolOr(false)));
    }
    String text = written.textOr("").strip().toLowerCase(Locale.ROOT);
    String complaint = "is a text, and so always true; put the whole test inside one {{ }}";
    check(
        condition.hasBlock() || List.of("", "true", "false").contains(text),
        "condition",
        complaint);
    if (condition.hasBlock() && !condition.isOneBlock()) {
      faults.expressions().add(at("condition") + "`condition` " + complaint);
    }
    return condition;
  }

  private String at(String key) {
    int line = node.has(key) ? get(key).line() : node.line();
    return (line > 0 ? "line " + line + ": " : "") + (owner.isEmpty() ? "" : owner + ": ");
  }
}
