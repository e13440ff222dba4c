package dev.specify.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.testing.Repository;
import dev.specify.testing.Run;
import dev.specify.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Pastes each `sh` block of the tutorial into a shell. A `text` block right after it is what it
 * must print, where a line of three dots stands for any lines.
 */
class TutorialTest {
  private static final Pattern STEP =
      Pattern.compile("(?ms)^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?");

  @Test
  void itsCommandsPrintWhatItShows(@TempDir Path temporary) throws IOException {
    String page = Files.readString(Repository.ROOT.resolve("docs/tutorial.md"));
    List<MatchResult> steps = STEP.matcher(page).results().toList();
    assertThat(steps.stream().filter(step -> step.group(2) != null))
        .as("each output follows its commands")
        .hasSize(page.split("```text").length - 1)
        .isNotEmpty();
    Sandbox box = new Sandbox(temporary).withSpecifyOnThePath();
    Path lastFolder = box.base.resolve("pwd");
    box.variable("LAST_FOLDER", lastFolder.toString()).in(box.home);

    for (MatchResult step : steps) {
      Run run =
          box.exec("sh", "-ec", "exec 2>&1; trap 'pwd >\"$LAST_FOLDER\"' EXIT\n" + step.group(1));
      box.in(Path.of(Files.readString(lastFolder).strip()));
      String shown = step.group(2) == null ? "...\n" : step.group(2);
      assertThat(run.out().replace(box.home.toString(), "/home/you"))
          .as(step.group(1))
          .matches(pattern(shown));
      run.exits(shown.contains("error: ") ? 1 : 0);
    }

    assertThat(box.home.resolve("greeter/specs/001-greet/tasks.md"))
        .content()
        .contains("- [X] T001", "- [ ] T002");
  }

  private static String pattern(String shown) {
    return shown
        .lines()
        .map(line -> line.equals("...") ? "(?:.*\n)*" : Pattern.quote(line) + "\n")
        .collect(joining());
  }
}
