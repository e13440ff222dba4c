package dev.specify.authoring;

import dev.specify.catalog.CatalogKind;
import dev.specify.io.Blob;
import dev.specify.io.Node;
import dev.specify.packages.Contents;
import dev.specify.packages.Version;

/** A package's archive, as it is published. */
public record Artifact(Contents contents, String fileName, Blob archive) implements Release {

  public static Artifact pack(Contents contents) {
    String name = contents.manifest().id() + "-" + contents.manifest().version() + ".zip";
    return new Artifact(contents, name, StableZip.of(contents.files(), name));
  }

  @Override
  public CatalogKind kind() {
    return CatalogKind.of(contents.manifest().kind());
  }

  @Override
  public String id() {
    return contents.manifest().id();
  }

  @Override
  public Version version() {
    return contents.manifest().version();
  }

  @Override
  public String origin() {
    return contents.manifestFile().name();
  }

  @Override
  public Node entryAt(String url) {
    return CatalogWriter.entry(
        contents, Node.mapping().with("download_url", url).with("sha256", sha256()));
  }
}
