package dev.specify.ops;

import dev.specify.http.Urls;
import dev.specify.io.FileTree;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A workflow or step type that has been read and found sound, and is not yet installed.
 *
 * @param customTypes the step types that it uses and that are not built in
 */
public record WorkflowPackage(
    InstalledKind kind, Header header, FileTree files, Source source, List<String> customTypes) {
  /** What its manifest says of it. */
  public record Header(String id, String name, String version, String description, String author) {}

  /**
   * Where it came from, as the registry has it.
   *
   * @param place see {@link InstalledItem#source}
   * @param catalogName empty, like its address, unless it came from a catalog
   */
  public record Source(String place, String catalogName, String catalogUrl) {
    static Source at(String place) {
      return new Source(place, "", "");
    }

    public boolean isDownload() {
      return place.equals(InstalledItem.CATALOG) || Urls.isWeb(place);
    }

    public String describe() {
      return catalogName.isEmpty() ? place : "the catalog `" + catalogName + "`";
    }
  }

  public String id() {
    return header.id();
  }

  public String version() {
    return header.version();
  }

  public String label() {
    return kind.label(id());
  }

  Map<String, String> hashes() {
    Map<String, String> hashes = new TreeMap<>();
    files.files().forEach((path, content) -> hashes.put(path, content.hash()));
    return hashes;
  }

  /** Whether this is the copy that was installed, whatever has been done to its files since. */
  boolean wasInstalledAs(InstalledItem item) {
    return item.hashes().isEmpty()
        ? files.files().entrySet().stream()
            .allMatch(
                it -> item.files().find(it.getKey()).filter(it.getValue()::isSameAs).isPresent())
        : item.hashes().equals(hashes());
  }
}
