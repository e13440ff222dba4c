package dev.specify.cli;

import dev.specify.catalog.CatalogKind;
import dev.specify.catalog.CatalogSource;
import dev.specify.io.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** `catalog list`. */
final class CatalogListCommand extends Action {
  private final CatalogKind kind;
  private final Supplier<Boolean> json = jsonFlag();

  CatalogListCommand(CatalogKind kind) {
    this.kind = kind;
  }

  @Override
  int run(Context context) {
    List<CatalogSource> sources = context.catalogs(kind).sources();
    if (json.get()) {
      context
          .console()
          .json(
              Node.mapping()
                  .with(
                      "catalogs",
                      Node.list(sources.stream().map(CatalogListCommand::toJson).toList())));
      return Main.DONE;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("NAME", "PRIORITY", "USE", "SET IN", "ADDRESS"));
    for (CatalogSource source : sources) {
      String use = source.installAllowed() ? "install-allowed" : "discovery-only";
      rows.add(
          List.of(
              source.name(),
              Integer.toString(source.priority()),
              use,
              setIn(source),
              source.location()));
    }
    context.console().table("", rows);
    return Main.DONE;
  }

  private String setIn(CatalogSource source) {
    return switch (source.scope()) {
      case ENVIRONMENT -> "the environment";
      case PROJECT -> kind.configFile();
      case USER -> "~/" + kind.configFile();
      default -> "built in";
    };
  }

  private static Node toJson(CatalogSource source) {
    return Node.mapping()
        .with("name", source.name())
        .with("url", source.location())
        .with("priority", source.priority())
        .with("install_allowed", source.installAllowed())
        .with("description", source.description())
        .with("scope", source.scope().word());
  }
}
