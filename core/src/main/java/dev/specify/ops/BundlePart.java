package dev.specify.ops;

import dev.specify.bundle.Component;
import dev.specify.sync.OnEdit;

/** A bundle's component that has been fetched, and is not yet installed. */
public sealed interface BundlePart {
  Component component();

  String version();

  boolean isDownloaded();

  /** Puts it in place of any other version. */
  Step install(OnEdit onEdit);

  default boolean isFor(Component wanted) {
    return component().isSameAs(wanted) && wanted.accepts(version());
  }

  /** An extension or a preset. */
  record OfPackage(Component component, Candidate candidate, boolean ignoreVersion)
      implements BundlePart {
    @Override
    public String version() {
      return candidate.manifest().version().toString();
    }

    @Override
    public boolean isDownloaded() {
      return candidate.isDownloaded();
    }

    @Override
    public Step install(OnEdit onEdit) {
      return new AddPackage(candidate, null, true, ignoreVersion);
    }
  }

  /** A workflow or a step type. */
  record OfWorkflow(Component component, WorkflowPackage candidate) implements BundlePart {
    @Override
    public String version() {
      return candidate.version();
    }

    @Override
    public boolean isDownloaded() {
      return candidate.source().isDownload();
    }

    @Override
    public Step install(OnEdit onEdit) {
      return new AddWorkflow(candidate, onEdit);
    }
  }
}
