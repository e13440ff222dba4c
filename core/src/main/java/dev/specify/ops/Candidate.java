package dev.specify.ops;

import dev.specify.packages.Contents;
import dev.specify.packages.Finding;
import dev.specify.packages.Manifest;
import dev.specify.project.Origin;
import java.util.List;

/** A package that has been read and found sound, and is not yet installed. */
public record Candidate(Contents contents, Origin origin, List<Finding> warnings) {
  public Manifest manifest() {
    return contents.manifest();
  }

  public boolean isDownloaded() {
    return origin.type() == Origin.Type.URL || origin.type() == Origin.Type.CATALOG;
  }
}
