package dev.specify.cli;

import dev.specify.bundle.BundleListing;
import dev.specify.io.Node;
import java.util.List;
import java.util.function.Supplier;

/** `bundle search`. */
final class BundleSearchCommand extends Action {
  private final Supplier<List<String>> words =
      words("WORDS", "Each must be in the id, name, role, tags or description.", 0);
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Console console = context.console();
    List<BundleListing> found =
        BundleCommands.finder(context).search(String.join(" ", words.get()));
    if (json.get()) {
      console.json(Node.list(found.stream().map(BundleView::toJson).toList()));
    } else if (found.isEmpty()) {
      console.line("No bundle matches.");
      console.hint("try fewer words, or see `specify bundle catalog list`");
    } else {
      found.forEach(listing -> BundleView.print(listing, console));
    }
    return Main.DONE;
  }
}
