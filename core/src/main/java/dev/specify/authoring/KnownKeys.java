package dev.specify.authoring;

import dev.specify.packages.PackageKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The keys that mean something in a manifest, by section. A section is named by the keys above it,
 * joined by dots; one that is not listed here may hold anything.
 */
final class KnownKeys {
  private static final String ABOUT =
      "id name version description author license repository homepage documentation changelog category effect permissions";
  private static final String REQUIRES =
      "speckit_version tools commands scripts extensions permissions";

  private final Map<String, List<String>> sections = new LinkedHashMap<>();

  /** The readers report the few misplaced keys that they honour, so those are listed as well. */
  KnownKeys(PackageKind kind) {
    put(kind.word(), ABOUT);
    put("requires", REQUIRES);
    if (kind == PackageKind.PRESET) {
      put(
          "",
          "schema_version preset requires provides tags permissions lint regenerates persistent");
      put("provides", "templates commands scripts");
      put("provides.templates", "type name file description strategy aliases replaces");
      return;
    }
    put(
        "",
        "schema_version extension requires provides hooks events config config_schema defaults tags support permissions");
    put("provides", "commands templates scripts config hooks");
    put("provides.commands", "name file description aliases");
    put("provides.templates", "name file description strategy");
    put("provides.scripts", "name file description runtimes executable strategy");
    put("provides.config", "name template description required");
    put("config", "defaults");
    put("hooks.*", "command optional priority prompt description condition enabled");
    put("events.*", "command matcher timeout");
  }

  static String sectionOf(List<String> parents) {
    boolean underEvent = parents.size() == 2 && List.of("hooks", "events").contains(parents.get(0));
    return underEvent ? parents.get(0) + ".*" : String.join(".", parents);
  }

  Optional<List<String>> in(String section) {
    return Optional.ofNullable(sections.get(section));
  }

  /** The section that a key belongs in, unless several have a key of that name. */
  Optional<String> homeOf(String key) {
    List<String> homes =
        sections.keySet().stream()
            .filter(section -> in(section).orElseThrow().contains(key))
            .toList();
    // What a package offers is misplaced far more often than what it needs.
    for (String likely : List.of("", "provides")) {
      if (homes.contains(likely)) {
        return Optional.of(likely);
      }
    }
    return homes.size() == 1 ? Optional.of(homes.get(0)) : Optional.empty();
  }

  private void put(String section, String keys) {
    sections.put(section, List.of(keys.split(" ")));
  }
}
