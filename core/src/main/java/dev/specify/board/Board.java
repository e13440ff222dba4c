package dev.specify.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.specify.io.Bundled;
import dev.specify.io.Sha256;
import dev.specify.io.UserError;
import dev.specify.lint.Linter;
import dev.specify.specs.Feature;
import dev.specify.specs.Library;
import dev.specify.specs.Stage;
import dev.specify.specs.Status;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;

/** Builds the page. It loads nothing, and its policy lets only its own script run. */
public final class Board {
  private static final String MARK = "<meta name=\"generator\" content=\"specify board\">";

  /** The work in hand comes first. */
  private static final List<Stage> ORDER =
      List.of(
          Stage.IMPLEMENTING,
          Stage.TASKED,
          Stage.PLANNED,
          Stage.SPECIFIED,
          Stage.EMPTY,
          Stage.DONE);

  private record Placed(Stage stage, Html card) {}

  private Board() {}

  /**
   * @param spell gives a core command as the user types it
   */
  public static String page(
      Library library, List<Feature.Place> places, Linter linter, UnaryOperator<String> spell) {
    List<Placed> cards =
        Library.map(
            places,
            feature -> {
              Status status = Status.of(feature, library);
              return new Placed(
                  status.stage(), new Card(feature, status, linter.check(feature)).write(spell));
            });
    Html stages = new Html();
    for (Stage stage : ORDER) {
      List<Placed> own = cards.stream().filter(it -> it.stage() == stage).toList();
      if (!own.isEmpty()) {
        stages
            .open("section", "id", stage.word())
            .open("h2")
            .text(stage.word() + " ")
            .element("small", Integer.toString(own.size()))
            .close("h2");
        stages.open("div", "class", "cards");
        own.forEach(it -> stages.add(it.card()));
        stages.close("div").close("section");
      }
    }
    if (cards.isEmpty()) {
      stages.element(
          "p", "There are no features yet. Start one with " + spell.apply("specify") + ".");
    }
    String template = Bundled.require("board.html").text();
    String script =
        template.substring(
            template.indexOf("<script>") + "<script>".length(), template.indexOf("</script>"));
    String hash = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Sha256.of(script)));
    return template.replace("\nSTAGES\n", "\n" + stages + "\n").replaceFirst("SCRIPT_HASH", hash);
  }

  /** Writes the page over an earlier board, but over no other file. */
  public static void save(String page, Path file) {
    try {
      if (Files.exists(file, NOFOLLOW_LINKS) && !isBoard(file)) {
        throw new UserError(
            "`" + file + "` exists, and is not a board", "choose another file with --out");
      }
      Path folder = file.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(file, page.getBytes(UTF_8));
    } catch (IOException cause) {
      throw UserError.of("cannot write `" + file + "`", cause);
    }
  }

  private static boolean isBoard(Path file) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(300), UTF_8);
      return start.isEmpty() || start.contains(MARK);
    }
  }
}
