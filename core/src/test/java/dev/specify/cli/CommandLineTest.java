package dev.specify.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.specify.io.ShellWords;
import dev.specify.io.UserError;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final List<Parameter> PARAMETERS =
      List.of(
          new Parameter(List.of("-y", "--yes"), "", "h", false, false),
          new Parameter(List.of("-i", "--input"), "V", "h", true, false),
          new Parameter(List.of("--dev"), "PATH", "h", false, false),
          new Parameter(List.of(), "ID", "Which one.", true, false),
          new Parameter(List.of(), "N", "h", false, false));

  private static String parse(String line) {
    CommandLine typed = new CommandLine("c", PARAMETERS, ShellWords.split(line));
    return PARAMETERS.stream().map(it -> typed.all(it).toString()).collect(joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
      a; [][][][a][]
      a --yes -1; [true][][][a][-1]
      --yes=false - '- b'; [false][][][-][- b]
      -i a=b --input=c=d -ie -i=f x; [][a=b, c=d, e, f][][x][]
      -yi v x; [true][v][][x][]
      --input '--skills on' x; [][--skills on][][x][]
      --dev p x; [][][p][x][]
      x --dev --yes; [true][][][x][]
      -- --yes @file; [][][][--yes][@file]
      """)
  void takesTheUsualForms(String line, String values) {
    assertThat(parse(line)).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
      --yes; needs ID; Which one.
      a b c; `c` is one argument too many; quotes
      a --inptu=1; no option `--inptu`; did you mean `--input`
      a -yes; no option `-yes`; did you mean `--yes`
      a --input --yes; `--input` needs a value; c --help
      a --yes=please; takes no value; c --help
      """)
  void aMistakeSaysWhatToDo(String line, String problem, String hint) {
    assertThatThrownBy(() -> parse(line))
        .isInstanceOfSatisfying(
            UserError.class,
            error -> {
              assertThat(error.exitCode()).isEqualTo(2);
              assertThat(error.problem()).contains(problem);
              assertThat(error.hint().orElseThrow()).contains(hint);
            });
  }
}
