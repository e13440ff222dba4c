package dev.specify.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Generated;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes docs/reference.md from the tree of commands. */
class ReferenceTest {
  private static final String INTRODUCTION =
      """
      # Command reference

      <!-- Generated: mvn test -Dtest=ReferenceTest -Dspecify.regenerate -->

      This is what `--help` says, for every command. [Using the commands](commands.md) has exit codes, JSON and
      the rules that they share. Every command also takes `--offline` and `--debug`.

      """;

  /** Explained once, and after that only named. */
  private static final List<Parameter> USUAL =
      new ChangeAction() {
        @Override
        int run(Context context) {
          throw new UnsupportedOperationException("only its parameters are read");
        }
      }.shownParameters();

  @Test
  void theReferenceIsUpToDate() {
    Outline root = Outline.root();
    StringBuilder page = new StringBuilder(INTRODUCTION).append("| Command | Does |\n|---|---|\n");
    for (Outline it : root.members()) {
      page.append("| [`%s`](#specify-%s) | %s |\n".formatted(it.word(), it.word(), it.summary()));
    }
    page.append("\nWhere a command names these options and says no more, they mean:\n")
        .append(table(USUAL));
    root.all().skip(1).map(ReferenceTest::section).forEach(page::append);

    Generated.check("docs/reference.md", page.toString(), ReferenceTest.class);
  }

  @Test
  void everyCommandHasHelpInWholeSentences(@TempDir Path temporary) {
    Sandbox box = new Sandbox(temporary);
    for (Outline command : Outline.root().all().skip(1).toList()) {
      Object[] words = (command.name().substring("specify ".length()) + " --help").split(" ");
      assertThat(box.run(words).ok().out())
          .startsWith("Usage: " + command.name())
          .contains(command.summary());
      assertThat(command.summary()).matches("[A-Z].*\\.");
      assertThat(command.parameters()).allSatisfy(it -> assertThat(it.help()).matches(".*[.?]"));
    }
  }

  private static String section(Outline command) {
    String heading =
        "\n%s %s\n\n%s\n"
            .formatted(command.depth() == 1 ? "##" : "###", command.name(), command.summary());
    if (command.parameters().isEmpty()) {
      return heading;
    }
    List<Parameter> own = command.parameters().stream().filter(it -> !USUAL.contains(it)).toList();
    String usage =
        command.parameters().stream()
            .filter(it -> !it.names().contains("--help"))
            .filter(it -> !it.isOption() || USUAL.contains(it))
            .map(
                it ->
                    it.isOption()
                        ? " [" + it.names().get(it.names().size() - 1) + "]"
                        : " " + it.synopsis())
            .collect(joining());
    String others = own.stream().anyMatch(Parameter::isOption) ? " [OPTIONS]" : "";
    return heading + "\n`" + command.name() + usage + others + "`\n" + table(own);
  }

  private static String table(List<Parameter> parameters) {
    return parameters.isEmpty()
        ? ""
        : parameters.stream()
            .map(
                it ->
                    "| `"
                        + cell(it.isOption() ? it.synopsis() : it.label())
                        + "` | "
                        + cell(it.help())
                        + " |\n")
            .collect(joining("", "\n| Parameter | Meaning |\n|---|---|\n", ""));
  }

  private static String cell(String text) {
    return text.replace("|", "\\|");
  }
}
