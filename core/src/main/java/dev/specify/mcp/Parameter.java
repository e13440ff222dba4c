package dev.specify.mcp;

import dev.specify.io.UserError;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One input of a tool. */
record Parameter(String name, Form form, String description) {
  /** How it reaches the command line. */
  enum Form {
    REQUIRED_ARGUMENT,
    ARGUMENT,
    OPTION,
    NUMBER_OPTION,
    FLAG
  }

  Map<String, Object> schema() {
    return Tool.ordered("type", type(), "description", description);
  }

  /** Models send null, false and the empty string for what they mean to leave out. */
  Optional<String> read(@Nullable Object value) {
    if (value == null || value.equals(false) || value.toString().isBlank()) {
      if (form == Form.REQUIRED_ARGUMENT) {
        throw new UserError("`" + name + "` is missing", "give it: " + description);
      }
      return Optional.empty();
    }
    // A feature's number often comes as a number, and the command checks a limit itself.
    boolean fits =
        form == Form.FLAG
            ? value instanceof Boolean
            : value instanceof String || value instanceof Number;
    if (!fits) {
      throw new UserError("`" + name + "` must be of type " + type(), "give it: " + description);
    }
    return Optional.of(value.toString());
  }

  private String type() {
    return switch (form) {
      case FLAG -> "boolean";
      case NUMBER_OPTION -> "integer";
      default -> "string";
    };
  }
}
