package dev.specify.cli;

import dev.specify.authoring.Validation;
import dev.specify.io.Node;
import dev.specify.packages.Contents;
import dev.specify.packages.Manifest;
import dev.specify.packages.PackageKind;
import java.util.Optional;
import java.util.function.Supplier;

/** A command that works on a package's folder, and needs no project. */
abstract class AuthorAction extends Action {
  final Supplier<Boolean> json = jsonFlag();
  private final PackageKind kind;
  private final Supplier<Optional<String>> folder =
      optionalArgument("FOLDER", "The package's folder (default: this one).");

  AuthorAction(PackageKind kind) {
    this.kind = kind;
  }

  final Validation validate(Context context) {
    return Validation.of(kind, context.environment(), folder.get().orElse("."));
  }

  /** Which package it is, as JSON. That of an invalid one is not known. */
  final Node identity(Validation validation) {
    Optional<Manifest> manifest = validation.contents().map(Contents::manifest);
    return Node.mapping()
        .with("kind", kind.word())
        .with("id", manifest.map(Manifest::id).orElse(null))
        .with("version", manifest.map(it -> it.version().toString()).orElse(null));
  }

  final String title(Validation validation) {
    return "The "
        + kind.word()
        + validation
            .contents()
            .map(it -> " " + it.manifest().id() + " " + it.manifest().version())
            .orElse("");
  }
}
