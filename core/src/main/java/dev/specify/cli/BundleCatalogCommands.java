package dev.specify.cli;

import dev.specify.bundle.BundleCatalogFile;
import dev.specify.catalog.CatalogSource;
import dev.specify.http.Urls;
import dev.specify.io.Node;
import dev.specify.io.ProjectRoot;
import dev.specify.io.SafePath;
import dev.specify.io.UserError;
import dev.specify.ops.EditBundleCatalogs;
import dev.specify.ops.ProjectAccess;
import dev.specify.project.Installed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The group `specify bundle catalog`. It fetches nothing. */
final class BundleCatalogCommands {
  private BundleCatalogCommands() {}

  static Group group() {
    return new Group()
        .add("list", "List the catalogs in use, highest first.", Show::new)
        .add("add", "Add a catalog to the project.", Add::new)
        .add("remove", "Take a catalog out of the project.", Remove::new);
  }

  private static final class Show extends Action {
    private final Supplier<Boolean> json = jsonFlag();

    @Override
    int run(Context context) {
      List<Node> entries = new ArrayList<>();
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("ID", "PRIORITY", "USE", "SCOPE", "ADDRESS"));
      for (CatalogSource source :
          BundleCatalogFile.stack(context.environment(), ProjectRoot.find(context.environment()))) {
        String policy = BundleCatalogFile.policy(source);
        rows.add(
            List.of(
                source.name(),
                Integer.toString(source.priority()),
                policy,
                source.scope().word(),
                source.location()));
        entries.add(
            Node.mapping()
                .with("id", source.name())
                .with("url", source.location())
                .with("priority", source.priority())
                .with("install_policy", policy)
                .with("scope", source.scope().word()));
      }
      if (json.get()) {
        context.console().json(Node.mapping().with("catalogs", Node.list(entries)));
      } else {
        context.console().table("", rows);
      }
      return Main.DONE;
    }
  }

  private static final class Add extends ChangeAction {
    private final Supplier<String> address =
        argument("URL", "An https address, or the path of a local file.");
    private final Supplier<Optional<String>> policy =
        option(
            "--policy",
            "install-allowed|discovery-only",
            "Whether installing from it is allowed; by default it is.");
    private final Supplier<Optional<String>> priority =
        option("--priority", "N", "For an id in several catalogs, the smallest wins (default 10).");
    private final Supplier<Optional<String>> id =
        option("--id", "ID", "What to call it (default: its host and file name).");

    @Override
    int run(Context context) {
      String use = policy.get().orElse(BundleCatalogFile.INSTALL_ALLOWED);
      if (!List.of(BundleCatalogFile.INSTALL_ALLOWED, BundleCatalogFile.DISCOVERY_ONLY)
          .contains(use)) {
        throw new UserError(
            "`" + use + "` is not a policy", "use install-allowed or discovery-only");
      }
      ProjectAccess project = context.project();
      String url =
          BundleCatalogFile.isBuiltIn(address.get())
              ? address.get()
              : CatalogAddCommand.checkedAddress(
                  address.get(), BundleCatalogFile.PATH, context.environment(), project.root());
      CatalogSource source =
          new CatalogSource(
              id.get()
                  .map(String::strip)
                  .filter(it -> !it.isEmpty())
                  .orElse(BundleCatalogFile.idFor(url)),
              url,
              project.root(),
              priority.get().map(this::priority).orElse(Installed.DEFAULT_PRIORITY),
              use.equals(BundleCatalogFile.INSTALL_ALLOWED),
              "",
              CatalogSource.Scope.PROJECT);
      return apply(
          context,
          project,
          new EditBundleCatalogs(file -> file.with(source)),
          outcome -> "Added the catalog `" + source.name() + "`, " + use);
    }
  }

  private static final class Remove extends ChangeAction {
    private final Supplier<String> name = argument("ID", "Its id or its address.");

    @Override
    int run(Context context) {
      ProjectAccess project = context.project();
      String typed = name.get();
      List<String> spellings =
          Urls.isWeb(typed)
              ? List.of(typed)
              : List.of(
                  typed,
                  SafePath.relative(
                      project.root(),
                      CatalogSource.localFile(context.environment().directory(), typed)));
      return apply(
          context,
          project,
          new EditBundleCatalogs(file -> file.without(spellings)),
          outcome -> "Removed the catalog `" + typed + "`");
    }
  }
}
