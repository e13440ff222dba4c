package dev.specify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every command line in the manual names a command that exists, and options that it has. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(?:sh|console)$(.*?)^```$");
  private static final Pattern LINE = Pattern.compile("(?m)^(?:\\$ |\\.+/)?specify ([^#|>&\n]+)");
  private static final Pattern SPAN = Pattern.compile("`(?:\\./)?specify ([^`]+)`");
  private static final Set<String> EVERYWHERE =
      Set.of("--help", "--version", "--offline", "--debug");

  private final Outline root = Outline.root();

  @Test
  void itsCommandLinesExist() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> files = Files.list(Repository.ROOT.resolve("docs"))) {
      files.filter(it -> it.toString().endsWith(".md")).forEach(pages::add);
    }
    pages.add(Repository.ROOT.resolve("README.md"));
    pages.add(Repository.ROOT.resolve("CONTRIBUTING.md"));
    pages.remove(Repository.ROOT.resolve("docs/reference.md"));
    List<String> lines = new ArrayList<>();
    for (Path page : pages) {
      String text = Files.readString(page);
      SPAN.matcher(text).results().forEach(it -> lines.add(it.group(1)));
      BLOCK
          .matcher(text)
          .results()
          .flatMap(block -> LINE.matcher(block.group(1)).results())
          .forEach(it -> lines.add(it.group(1)));
    }

    assertThat(lines).contains("upgrade", "task done T001").filteredOn(it -> !exists(it)).isEmpty();
  }

  @Test
  void aWrongCommandOrOptionIsNoticed() {
    assertThat(List.of("task finish T001", "lint --fix")).noneMatch(this::exists);
  }

  private boolean exists(String line) {
    Outline command = root;
    for (String word : line.replaceAll("[\\[\\]]", "").strip().split("\\s+", -1)) {
      Optional<Outline> member =
          command.members().stream().filter(it -> it.word().equals(word)).findFirst();
      if (member.isPresent()) {
        command = member.get();
      } else if (word.startsWith("--") && !takes(command, word.replaceFirst("=.*", ""))) {
        return false;
      } else if (word.matches("[a-z][a-z-]*") && command.parameters().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static boolean takes(Outline command, String option) {
    return EVERYWHERE.contains(option)
        || command.word().equals("script")
        || command.parameters().stream().anyMatch(it -> it.names().contains(option));
  }
}
