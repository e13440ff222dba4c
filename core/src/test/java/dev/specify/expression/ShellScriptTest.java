package dev.specify.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.specify.io.Node;
import dev.specify.testing.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever surrounds a value in a script, each real shell must take it as text. */
class ShellScriptTest {
  private static final List<String> VALUES =
      List.of(
          "a\"; touch x; '$(touch y)",
          "`touch x` $HOME \\ * ! #",
          "one\nEOF\ntouch x\n  two",
          "-n {{ v }} é");

  @TempDir Path temporary;

  static Stream<Arguments> places() {
    return Stream.of(
        Arguments.of("printf %s {{ v }}", "@"),
        Arguments.of("printf %s \"<{{ v }}>\"", "<@>"),
        Arguments.of("printf %s '<{{ v }}>'", "<@>"),
        Arguments.of("printf %s \"it's {{ v }}\" 'say \"{{ v }}' \\'{{ v }}", "it's @say \"@'@"),
        Arguments.of("x={{ v }}; printf %s \"$x\"", "@"),
        Arguments.of("printf %s \"$(printf %s {{ v }} '{{ v }}'){{ v }}\"", "@@@"),
        Arguments.of("x=`printf %s {{ v }}`; printf %s \"$x\"", "@"),
        Arguments.of("printf %s \"${nothing:-{{ v }}}\"", "@"),
        Arguments.of("printf %s \"${{ v }}\" \"\\{{ v }}\"", "$@\\@"),
        Arguments.of("# don't {{ v }}\nprintf %s a#{{ v }}", "a#@"),
        Arguments.of(
            "cat <<EOF\nit's \"{{ v }}\" $((1+1))\nEOF\nprintf %s {{ v }}", "it's \"@\" 2\n@"),
        Arguments.of(
            "cat <<-'EOF'\n\t$HOME `x` \\ '{{ v }}\n\tEOF\nprintf %s {{ v }}",
            "$HOME `x` \\ '@\n@"),
        Arguments.of("printf %s $(( (1 << 2) * (1+{{ 2 }}))) {{ v }}", "12@"),
        Arguments.of("case a in a) printf %s {{ v }};; esac", "@"));
  }

  @ParameterizedTest
  @MethodSource("places")
  void aValueStaysText(String script, String printed) {
    for (String value : VALUES) {
      for (String shell : List.of("sh", "bash")) {
        assertThat(run(shell, script, value)).isEqualTo(printed.replace("@", value));
      }
    }
    assertThat(temporary.resolve("project")).isEmptyDirectory();
  }

  @Test
  void rawIsCode() {
    assertThat(run("sh", "{{ v | raw }}{{ v }}'", "printf %s '")).isEqualTo("printf %s '");
  }

  @Test
  void whatAShellCannotTakeAsTextIsRefused() {
    assertThatThrownBy(() -> run("bash", "echo $(( {{ v }} ))", "a[$(touch x)]"))
        .hasMessageContaining("is not a whole number");
    assertThatThrownBy(() -> run("sh", "echo {{ v }}", "a\0b")).hasMessageContaining("{{ v }}");
  }

  private String run(String shell, String template, String value) {
    ShellScript script = Template.of(template).shell(Node.mapping().with("v", value));
    Sandbox box = new Sandbox(temporary);
    script.variables().forEach(box::variable);
    return box.exec(shell, "-c", script.text()).ok().out();
  }
}
