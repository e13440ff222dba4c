package dev.specify.scripts;

import dev.specify.io.UserError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A script's command line, as its flags and its other words. */
record Arguments(Map<Flag, String> flags, List<String> words, Shell shell) {

  /** What a script makes of an argument that is none of its flags. */
  enum Words {
    NONE,
    ONE,
    /** Free text from the user, which may well look like a flag. */
    ANY
  }

  /** The arguments that a script takes, besides the help flag. */
  record Syntax(Words words, List<Flag> flags) {
    Syntax(Words words, Flag... flags) {
      this(words, List.of(flags));
    }

    private Optional<Flag> flag(String argument) {
      return flags.stream().filter(flag -> flag.isSpelled(argument)).findFirst();
    }
  }

  static Arguments parse(List<String> arguments, Syntax syntax, Shell shell) {
    Map<Flag, String> flags = new HashMap<>();
    List<String> words = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (Flag.HELP.isSpelled(argument)) {
        return new Arguments(Map.of(Flag.HELP, ""), List.of(), shell);
      }
      Optional<Flag> flag = syntax.flag(argument);
      if (flag.isPresent()) {
        flags.put(flag.get(), flag.get().takesValue() ? valueOf(argument, rest, syntax) : "");
      } else if (syntax.words() == Words.ANY) {
        words.add(argument);
      } else if (syntax.words() == Words.NONE || argument.startsWith("-")) {
        throw new UserError("unknown option '" + argument + "'", "see --help");
      } else if (!words.isEmpty()) {
        throw new UserError("unexpected argument '" + argument + "'", "see --help");
      } else if (!argument.isEmpty()) {
        words.add(argument);
      }
    }
    return new Arguments(Map.copyOf(flags), List.copyOf(words), shell);
  }

  private static String valueOf(String flag, Iterator<String> rest, Syntax syntax) {
    if (rest.hasNext()) {
      String value = rest.next();
      if (!value.startsWith("--") && syntax.flag(value).isEmpty()) {
        return value;
      }
    }
    throw new UserError(flag + " needs a value", null);
  }

  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  Optional<String> value(Flag flag) {
    return Optional.ofNullable(flags.get(flag)).filter(value -> !value.isEmpty());
  }

  /** The one word, which PowerShell callers may give by name. */
  Optional<String> wordOr(Flag flag) {
    return value(flag).or(() -> words.stream().findFirst());
  }
}
