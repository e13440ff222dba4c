package dev.specify.expression;

import static java.util.stream.Collectors.joining;

import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Suggestion;
import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What may follow a `|`. */
enum Filter {
  DEFAULT(0, 1, "default('x')"),
  JOIN(0, 1, "join(', ')"),
  MAP(1, 1, "map('a.b')"),
  CONTAINS(1, 1, "contains('x')"),
  FROM_JSON(0, 0, "from_json"),
  /** Changes no value; a shell step takes it as code. */
  RAW(0, 0, "raw");

  private final int fewest;
  private final int most;
  private final String example;

  Filter(int fewest, int most, String example) {
    this.fewest = fewest;
    this.most = most;
    this.example = example;
  }

  static Filter named(String name, int arguments) {
    List<String> names = Stream.of(values()).map(it -> it.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(name)) {
      throw new Fault(
          "there is no filter `" + name + "`; the filters are " + String.join(", ", names),
          Suggestion.among(name, names) + "use one of those");
    }
    Filter filter = values()[names.indexOf(name)];
    if (arguments < filter.fewest || arguments > filter.most) {
      String wanted =
          filter.most == 0
              ? "no arguments"
              : filter.fewest == 0 ? "at most one argument" : "one argument";
      throw new Fault(
          "the filter `" + name + "` takes " + wanted + ", and was given " + arguments,
          "write it as in `| " + filter.example + "`");
    }
    return filter;
  }

  /**
   * @param argument evaluated only if it is needed
   */
  Node apply(Node value, Supplier<Optional<Node>> argument) {
    return switch (this) {
      case DEFAULT ->
          value.isNull() || value.equals(Node.of("")) ? argument.get().orElse(Node.of("")) : value;
      case JOIN -> {
        String separator = argument.get().map(Values::text).orElse(", ");
        yield Node.of(value.oneOrMany().stream().map(Values::text).collect(joining(separator)));
      }
      case MAP -> map(value, Values.text(argument.get().orElseThrow()));
      case CONTAINS -> Node.of(Values.contains(value, argument.get().orElseThrow()));
      case FROM_JSON -> fromJson(value);
      case RAW -> value;
    };
  }

  private static Node map(Node value, String path) {
    if (!value.isList() && !value.isNull()) {
      throw new Fault(
          "`map` needs a list, and was given " + Values.describe(value),
          "if that is JSON, put `| from_json` before it");
    }
    List<Node> mapped = new ArrayList<>();
    for (Node item : value.items()) {
      Node part = item;
      for (String key : path.split("\\.", -1)) {
        part = part.get(key);
      }
      mapped.add(item.isMapping() ? part : item);
    }
    if (!mapped.isEmpty() && mapped.stream().allMatch(Node::isNull)) {
      throw new Fault(
          Fault.Kind.UNKNOWN,
          "no item has `" + path + "`",
          "check the spelling, or add `| default([])`");
    }
    return Node.list(mapped);
  }

  private static Node fromJson(Node value) {
    String reason = "it is not a text";
    try {
      if (value.kind() == Node.Kind.STRING && !Values.text(value).isBlank()) {
        return Json.parse(Values.text(value), "the value");
      }
    } catch (UserError invalid) {
      reason = invalid.reason().orElse(invalid.problem());
    }
    throw new Fault(
        "`from_json` cannot read "
            + Values.describe(value)
            + ": "
            + (value.kind() == Node.Kind.STRING && Values.text(value).isBlank()
                ? "it is empty"
                : reason),
        "give it a text that holds JSON");
  }
}
