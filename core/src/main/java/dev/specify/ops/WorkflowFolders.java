package dev.specify.ops;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.Timestamps;
import dev.specify.packages.Contents;
import dev.specify.sync.ChangeSet;
import dev.specify.sync.OnEdit;
import dev.specify.workflow.InstalledItem;
import dev.specify.workflow.InstalledKind;
import dev.specify.workflow.WorkflowRegistry;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Drafts the changes to the folders and the registry of workflows, or of step types. */
record WorkflowFolders(InstalledKind kind, Draft draft) {
  /** As the steps before this one have left it. */
  WorkflowRegistry registry() {
    Node document =
        draft
            .written(kind.registryFile())
            .map(Json::parse)
            .orElseGet(() -> WorkflowRegistry.stored(kind, draft.workspace()));
    return new WorkflowRegistry(kind, draft.workspace(), document, draft::treeAfterWrites);
  }

  /** Files that the user added to the folder stay, unless the new copy has one of that name. */
  void install(WorkflowPackage incoming, OnEdit onEdit) {
    String folder = kind.folderOf(incoming.id());
    InstalledItem old =
        registry()
            .find(incoming.id())
            .orElseGet(
                () ->
                    new InstalledItem(
                        kind, incoming.id(), Node.mapping(), draft.treeAfterWrites(folder)));
    Map<String, Blob> present = old.files().files();
    Map<String, Blob> wanted = incoming.files().files();
    Set<String> installed = old.hashes().keySet();
    Map<String, Blob> lost = new TreeMap<>();
    present.forEach(
        (path, content) -> {
          Blob successor = wanted.get(path);
          if (successor != null ? !successor.isSameAs(content) : installed.contains(path)) {
            lost.put(path, content);
          }
        });
    discard(old, lost, onEdit);
    wanted.forEach(
        (path, content) -> {
          Blob there = present.get(path);
          if (there == null
              || lost.containsKey(path)
              || (content.isExecutable() && !there.isExecutable())) {
            draft.write(folder + "/" + path, content);
          }
        });
    record(incoming.id(), entry(incoming, old.entry()));
  }

  void remove(String id, OnEdit onEdit) {
    InstalledItem item = registry().require(id);
    discard(item, item.files().files(), onEdit);
    record(id, Node.NULL);
  }

  /** Sets an entry of the registry; a null node takes it out. */
  void record(String id, Node entry) {
    WorkflowRegistry registry = registry();
    if (!registry.find(id).map(InstalledItem::entry).orElse(Node.NULL).equals(entry)) {
      String now = Timestamps.now();
      Node stamped =
          entry.isNull()
              ? entry
              : entry
                  .with("installed_at", entry.get("installed_at").textOr(now))
                  .with("updated_at", now);
      draft.write(kind.registryFile(), Blob.of(Json.write(registry.with(id, stamped))));
    }
  }

  /** Where nothing records what was installed, a copy is saved without asking. */
  private void discard(InstalledItem item, Map<String, Blob> files, OnEdit onEdit) {
    List<String> own =
        files.entrySet().stream()
            .filter(
                it ->
                    !item.isOriginal(it.getKey(), it.getValue()) && !Contents.isLitter(it.getKey()))
            .map(it -> item.folder() + "/" + it.getKey())
            .toList();
    if (onEdit == OnEdit.STOP && !item.hashes().isEmpty()) {
      String advice =
          kind == InstalledKind.WORKFLOW
              ? "changes to steps outlive updates as an overlay: see `specify workflow overlay --help`"
              : "keep your own version as a step type with another `type_key`";
      own.forEach(
          path ->
              draft
                  .conflicts()
                  .add(new ChangeSet.Conflict(path, "was edited or added by you", advice)));
    } else {
      own.forEach(draft::backUp);
    }
    files.keySet().forEach(path -> draft.delete(item.folder() + "/" + path));
  }

  private Node entry(WorkflowPackage incoming, Node old) {
    WorkflowPackage.Header header = incoming.header();
    WorkflowPackage.Source source = incoming.source();
    Node entry =
        old.with("name", header.name())
            .with("version", header.version())
            .with("description", header.description())
            .with("source", source.place());
    if (kind == InstalledKind.STEP_TYPE) {
      entry = entry.with("author", header.author()).with("type_key", header.id());
    }
    entry =
        source.catalogName().isEmpty()
            ? entry.without("catalog_name", "catalog_url")
            : entry
                .with("catalog_name", source.catalogName())
                .with("catalog_url", source.catalogUrl());
    Map<String, Node> hashes = new TreeMap<>();
    incoming.hashes().forEach((path, hash) -> hashes.put(path, Node.of(hash)));
    return entry.with("files", Node.mapping(hashes));
  }
}
