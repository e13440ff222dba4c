package dev.specify.authoring;

import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Suggestion;
import dev.specify.io.YamlKey;
import dev.specify.packages.PackageKind;
import java.util.List;
import java.util.Optional;

/** Finds the keys and values of a manifest that installing passes over without a word. */
final class KeyCheck {
  private static final List<String> EFFECTS = List.of("read-only", "read-write");
  private static final List<String> RUNTIMES = List.of("bash", "powershell", "python");

  private KeyCheck() {}

  static void run(PackageKind kind, Blob manifest, Faults faults) {
    KnownKeys known = new KnownKeys(kind);
    for (YamlKey key : YamlKey.allIn(manifest)) {
      if (key.repeated()) {
        faults.warn(
            key.line(),
            "`" + key.name() + "` is written twice, and only the last counts",
            "join the two; several hooks for one event go in a list");
      }
      Optional<List<String>> allowed = known.in(KnownKeys.sectionOf(key.parents()));
      if (allowed.isEmpty() || key.name().startsWith("x-")) {
        continue;
      }
      if (!allowed.get().contains(key.name())) {
        reportStray(key, allowed.get(), known, faults);
      } else if (!key.value().isNull()) {
        expectation(key.name(), key.value())
            .ifPresent(
                wanted ->
                    faults.warn(
                        key.line(),
                        "`" + key.name() + "` cannot be " + key.value(),
                        "write " + wanted));
      }
    }
  }

  private static void reportStray(
      YamlKey key, List<String> allowed, KnownKeys known, Faults faults) {
    String label = "`" + key.name() + "` ";
    String place = place(String.join(".", key.parents()));
    String guess = Suggestion.among(key.name(), allowed);
    Optional<String> home = known.homeOf(key.name());
    if (guess.isEmpty() && home.isPresent()) {
      faults.warn(
          key.line(),
          label + "has no effect " + place,
          "it belongs " + place(home.get().replace("*", "<event>")));
    } else {
      faults.warn(
          key.line(),
          label + "is not a known key " + place,
          guess + "remove it, or call it `x-" + key.name() + "` if it is your own");
    }
  }

  private static String place(String section) {
    return section.isEmpty() ? "at the top level" : "under `" + section + "`";
  }

  /** What the value should have been, if it is not. */
  private static Optional<String> expectation(String key, Node value) {
    return switch (key) {
      case "effect" -> unless(EFFECTS.contains(value.textOr("")), String.join(" or ", EFFECTS));
      case "category" -> unless(!value.textOr("").isBlank(), "a word, such as docs");
      case "optional", "enabled" ->
          unless(value.kind() == Node.Kind.BOOLEAN, "true or false, without quotes");
      case "aliases", "tags" -> unless(value.isList(), "a list, as in [one, two]");
      case "condition" -> unless(value.text().isPresent(), "one line, such as \"env.CI is set\"");
      case "runtimes" ->
          unless(
              value.isList() && RUNTIMES.containsAll(value.textItems()),
              "a list from " + String.join(", ", RUNTIMES));
      default -> Optional.empty();
    };
  }

  private static Optional<String> unless(boolean sound, String wanted) {
    return sound ? Optional.empty() : Optional.of(wanted);
  }
}
