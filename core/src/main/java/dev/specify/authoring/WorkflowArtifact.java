package dev.specify.authoring;

import dev.specify.catalog.CatalogKind;
import dev.specify.io.Blob;
import dev.specify.io.FileTree;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.io.Yaml;
import dev.specify.packages.PackageLoader;
import dev.specify.packages.Version;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.Workflow;
import dev.specify.workflow.WorkflowReader;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A workflow's archive, as it is published. */
record WorkflowArtifact(Workflow workflow, String origin, String fileName, Blob archive)
    implements Release {
  static final String MANIFEST = InstalledKind.WORKFLOW.manifestName();

  /** Tells it from a package's archive, which may well have the same id and version. */
  static final String SUFFIX = ".workflow.zip";

  static WorkflowArtifact pack(Path folder, String label, Consumer<String> warnings) {
    FileTree files = PackageLoader.folderWith(MANIFEST, folder, label, folder, warnings);
    Blob manifest = files.find(MANIFEST).orElseThrow();
    Workflow workflow = read(manifest, warnings);
    String name = workflow.id() + "-" + workflow.version() + SUFFIX;
    return new WorkflowArtifact(
        workflow, manifest.name(), name, StableZip.of(Shipment.of(workflow, files), name));
  }

  static WorkflowArtifact open(Path file, String name, Consumer<String> warnings) {
    Blob manifest =
        PackageLoader.archiveWith(MANIFEST, file, name, warnings).find(MANIFEST).orElseThrow();
    return new WorkflowArtifact(
        read(manifest, warnings),
        manifest.name(),
        name,
        Blob.of(Blob.of(file, name).bytes(), name, false));
  }

  @Override
  public CatalogKind kind() {
    return CatalogKind.WORKFLOW;
  }

  @Override
  public String id() {
    return workflow.id();
  }

  @Override
  public Version version() {
    return Version.parse(workflow.version()).orElseThrow();
  }

  @Override
  public Node entryAt(String url) {
    Node entry =
        Node.mapping()
            .with("id", id())
            .with("name", workflow.name())
            .with("version", workflow.version())
            .with("description", workflow.description());
    return (workflow.author().isEmpty() ? entry : entry.with("author", workflow.author()))
        .with("url", url)
        .with("sha256", sha256());
  }

  private static Workflow read(Blob manifest, Consumer<String> warnings) {
    Workflow workflow = WorkflowReader.read(Yaml.parse(manifest), manifest.name());
    if (!InstalledKind.WORKFLOW.allowsId(workflow.id())
        || Version.parse(workflow.version()).isEmpty()) {
      throw new UserError(
          "nobody could install a workflow as `" + workflow.id() + "` " + workflow.version(),
          "change `workflow.id` or `workflow.version` in `" + manifest.name() + "`");
    }
    workflow.expressionFaults().forEach(fault -> warnings.accept(manifest.name() + ": " + fault));
    return workflow;
  }
}
