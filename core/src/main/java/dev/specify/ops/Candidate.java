package dev.specify.ops;

import dev.specify.packages.Contents;
import dev.specify.packages.Finding;
import dev.specify.packages.Manifest;
import dev.specify.project.Origin;
import dev.specify.project.Pin;
import java.util.List;
import java.util.SortedMap;

/** A package that has been read and found sound, and is not yet installed. */
public record Candidate(Contents contents, Origin origin, List<Finding> warnings) {
  public Manifest manifest() {
    return contents.manifest();
  }

  public boolean isDownloaded() {
    return origin.type() == Origin.Type.URL || origin.type() == Origin.Type.CATALOG;
  }

  Pin pin() {
    SortedMap<String, String> files = contents.fileHashes();
    return new Pin(manifest().version().toString(), origin, Contents.hashOf(files), files);
  }
}
