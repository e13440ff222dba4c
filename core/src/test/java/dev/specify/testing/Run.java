package dev.specify.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;

/** What a command printed, and its exit code. */
public record Run(int exit, String out, String err) {
  public Run ok() {
    return exits(0);
  }

  public Run exits(int expected) {
    assertThat(exit).as("exit code of a run that printed:%n%s%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ", "should not have");
    return this;
  }

  /** Exit 1, with an error that has a remedy and mentions each of the parts. */
  public Run failsWith(String... parts) {
    exits(1);
    assertThat(err).contains("error: ", "hint: ").contains(parts);
    return this;
  }

  public JsonNode json() {
    return Parsers.json(out);
  }
}
