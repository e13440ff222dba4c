package dev.specify.cli;

import dev.specify.io.Node;
import dev.specify.io.UserError;
import dev.specify.ops.ProjectAccess;
import dev.specify.ops.Resolution;
import dev.specify.packages.ResourceType;
import dev.specify.stack.Layer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** `preset resolve`. */
final class ResolveCommand extends Action {
  private static final String NAMES =
      "give a name such as spec-template, speckit.plan or setup-plan; `specify preset info ID` lists what a preset provides";

  private final Supplier<String> name =
      argument("NAME", "Such as spec-template, speckit.plan or setup-plan.");
  private final Supplier<Boolean> content = flag("Print the composed text instead.", "--content");
  private final Supplier<Optional<String>> type =
      option("--type", "template|command|script", "Which, if the name could be several.");
  private final Supplier<Boolean> json = jsonFlag();

  @Override
  int run(Context context) {
    Optional<ResourceType> wanted =
        type.get()
            .map(
                word ->
                    ResourceType.named(word)
                        .orElseThrow(
                            () ->
                                UserError.usage(
                                    "the type `" + word + "` is unknown",
                                    "choose from template, command, script")));
    ProjectAccess project = context.project();
    Optional<Resolution> found = project.read(it -> Resolution.of(it, name.get(), wanted));
    Optional<String> text = found.map(Resolution::content);
    List<Layer> layers = found.map(it -> it.chain().layers()).orElse(List.of());
    Console console = context.console();
    if (content.get() && text.isEmpty()) {
      throw new UserError("nothing provides the text of `" + name.get() + "`", NAMES);
    }
    if (json.get()) {
      Node result =
          Node.mapping()
              .with("name", name.get())
              .with("found", text.isPresent())
              .with("type", found.map(it -> it.type().word()).orElse(null))
              .with("layers", Node.list(layers.stream().map(ResolveCommand::toJson).toList()));
      console.json(content.get() ? result.with("content", text.orElseThrow()) : result);
    } else if (content.get()) {
      console.data(text.orElseThrow());
    } else {
      console.line(
          name.get()
              + ": "
              + (text.isEmpty() ? "not found" : project.root().resolve(layers.get(0).path())));
      console.table(
          "  ",
          layers.stream()
              .map(it -> List.of(it.describe(), it.strategy().word(), it.path()))
              .toList());
      if (text.isEmpty()) {
        console.hint(NAMES);
      }
    }
    return Main.DONE;
  }

  private static Node toJson(Layer layer) {
    return Node.mapping()
        .with("level", layer.level().word())
        .with("id", layer.owner().isEmpty() ? null : layer.owner())
        .with("strategy", layer.strategy().word())
        .with("path", layer.path());
  }
}
