package dev.specify.catalog;

import dev.specify.io.Bundled;
import java.util.List;
import java.util.Optional;

/** Notices an id that is right, but of another kind: `extension add lean`, for a preset. */
final class OtherKind {
  private static final List<String> KINDS = List.of("extension", "preset", "workflow", "bundle");

  private OtherKind() {}

  /** The start of a hint with the command that installs it, if such a package is bundled. */
  static Optional<String> hint(String id, CatalogKind asked) {
    return KINDS.stream()
        .filter(kind -> !kind.equals(asked.word()))
        .filter(kind -> Bundled.folder(kind + "s").names().contains(id))
        .findFirst()
        .map(
            kind ->
                "did you mean `specify %s %s %s`? Otherwise, "
                    .formatted(kind, kind.equals("bundle") ? "install" : "add", id));
  }
}
