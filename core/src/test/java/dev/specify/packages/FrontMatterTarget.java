package dev.specify.packages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Blob;
import dev.specify.io.Json;
import dev.specify.io.UserError;

/** Any bytes as a command: decoding, front matter, and writing it again. */
public final class FrontMatterTarget {
  private FrontMatterTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    CommandFile command;
    try {
      command = CommandFile.parse(Blob.of(input, "command.md", false));
    } catch (UserError refused) {
      assertThat(refused.problem()).contains("command.md");
      return;
    }
    assertThat(command.frontMatter().isMapping()).isTrue();
    String json = Json.write(command.frontMatter());
    assertThat(Json.write(Json.parse(json, "written"))).isEqualTo(json);
    if (!command.frontMatter().entries().isEmpty()) {
      CommandFile again = CommandFile.parse(Blob.of(command.text()));
      assertThat(again.salvaged()).isFalse();
      assertThat(again.frontMatter()).isEqualTo(command.frontMatter());
      assertThat(again.body()).isEqualTo(command.body());
    }
  }
}
