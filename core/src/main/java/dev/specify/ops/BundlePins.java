package dev.specify.ops;

import dev.specify.bundle.BundleRecords;
import dev.specify.bundle.Component;
import dev.specify.bundle.ComponentKind;
import dev.specify.bundle.InstalledBundle;
import dev.specify.io.Json;
import dev.specify.workflow.InstalledKind;

/** What a change to one component means for the bundles that list it. */
final class BundlePins {
  private BundlePins() {}

  static ComponentKind kindOf(InstalledKind kind) {
    return kind == InstalledKind.WORKFLOW ? ComponentKind.WORKFLOW : ComponentKind.STEP;
  }

  /** For a component that is being installed at this version. */
  static void warnIfLeft(ComponentKind kind, String id, String version, Draft draft) {
    Component component = Component.named(kind, id);
    for (InstalledBundle bundle : records(draft).bundles()) {
      for (Component pin : bundle.components()) {
        if (pin.isSameAs(component) && !pin.accepts(version)) {
          draft.warn(
              "the bundle `%s` pins the %s at %s, not %s; installing the bundle again brings that back"
                  .formatted(bundle.id(), pin.label(), pin.version(), version));
        }
      }
    }
  }

  /** For a component that the user removes by itself: if they add it again, it is their own. */
  static void release(ComponentKind kind, String id, Draft draft) {
    BundleRecords records = records(draft);
    Component component = Component.named(kind, id);
    for (InstalledBundle bundle : records.listing(component)) {
      draft.warn(
          "the bundle `%s` needs the %s; installing the bundle again brings it back"
              .formatted(bundle.id(), component.label()));
    }
    if (!records.listing(component).isEmpty()) {
      records.releasing(component).save(draft.stateFiles()).ifPresent(draft.writes()::add);
    }
  }

  /** A bundle's own update has drafted its new pins by now. */
  private static BundleRecords records(Draft draft) {
    return draft
        .written(BundleRecords.FILE)
        .map(file -> BundleRecords.of(Json.parse(file)))
        .orElseGet(() -> BundleRecords.read(draft.stateFiles()));
  }
}
