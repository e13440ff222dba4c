package dev.specify.authoring;

import dev.specify.catalog.CatalogKind;
import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.io.Sha256;
import dev.specify.packages.Version;

/** One version of something that a catalog can list, with its archive. */
public interface Release {
  CatalogKind kind();

  String id();

  Version version();

  String fileName();

  Blob archive();

  /** Where its manifest was read, for messages. */
  String origin();

  /** What a catalog says of it, if the archive is served at this address. */
  Node entryAt(String url);

  default String sha256() {
    return Sha256.of(archive().bytes());
  }
}
