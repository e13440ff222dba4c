package dev.specify.expression;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import java.util.Optional;
import java.util.function.Supplier;

/** Any text as a template and as a shell step. The script is looked at, and never run. */
public final class ExpressionsTarget {
  /** No input can spell this, because UTF-8 has no half of a surrogate pair. */
  private static final String VALUE = "\ud800";

  private static final Node SCOPE =
      Json.parse(
              """
              {"n": 3, "none": null, "json": "[1, {\\"a\\": 2.5}]",
               "list": [{"a": "x"}, {"a": 1e3}, true], "steps": {"one": {"output": {"code": 0}}}}
              """,
              "scope")
          .with("v", VALUE);

  private ExpressionsTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String source = new String(input, UTF_8);
    Template template = Template.of(source);
    Optional<String> text = unlessRefused(() -> template.text(SCOPE));
    if (!template.faults().isEmpty()) {
      assertThat(text).isEmpty();
    }
    if (!template.hasBlock()) {
      assertThat(text).contains(source);
    }
    if (text.isPresent()) {
      assertThat(Values.text(template.value(SCOPE)).strip()).isEqualTo(text.get().strip());
    }
    unlessRefused(() -> template.holds(SCOPE));
    unlessRefused(() -> template.shell(SCOPE)).ifPresent(script -> check(script, source));
  }

  private static void check(ShellScript script, String source) {
    assertThat(script.text()).doesNotContain("\0");
    if (!source.contains("raw")) {
      assertThat(script.text()).doesNotContain(VALUE);
    }
    script.variables().keySet().forEach(name -> assertThat(script.text()).contains(name + "}"));
  }

  private static <T> Optional<T> unlessRefused(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (UserError refused) {
      assertThat(refused.hint()).isPresent();
      return Optional.empty();
    }
  }
}
