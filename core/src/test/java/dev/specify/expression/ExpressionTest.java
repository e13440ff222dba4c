package dev.specify.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.specify.io.Json;
import dev.specify.io.Node;
import dev.specify.io.UserError;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  private static final Node SCOPE =
      Json.parse(
          """
          {"inputs": {"n": 10, "s": "10", "empty": "", "unset": null, "my-flag": false},
           "steps": {"later": null, "a": {"output": {"data": [{"k": {"v": 1}}, {"k": {"v": "it's"}}, 3]}}}}
          """,
          "scope");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      {{ (true or false) and true }} {{ (inputs.n) }} => True 10
      {{ true or false and false }} => True
      {{ not inputs.n == 10 }} => False
      {{ inputs.n == inputs.s }} => False
      {{ inputs.n == 10.0 }} => True
      {{ inputs.s > 9 }} => True
      {{ 'b' >= 'a' }} => True
      {{ -1.5 < 0 }} => True
      {{ 2 not in [1, 2.0] }} => False
      {{ 'n' in inputs and 'ell' in "hello" }} => True
      {{ [1, 'a', none, TRUE, "it's"] }} => [1, 'a', None, True, "it's"]
      {{ steps.a.output.data[0] }} => {'k': {'v': 1}}
      {{ steps['a'].output.data | map('k.v') | join('+') }} => 1+it's+3
      <{{ inputs.unset }}> => <>
      {{ inputs.nope | default('x') }}{{ inputs.empty | default(1) }} => x1
      {{ inputs.my-flag | default('x') }} => False
      {{ (steps.later.output.n | default(0)) < 1 }} => True
      {{ steps.later.output.exit_code != 0 }} => True
      {{ inputs.nope == none }} => True
      {{ false and inputs.nope }} => False
      {{ '[1,2]' | from_json | contains(2) }} => True
      {{ 'a}}|b' }} {{ open => a}}|b {{ open
      """)
  void gives(String template, String text) {
    assertThat(Template.of(template).text(SCOPE)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
      {{ inputs.nope | default(1, 2) }} => takes at most one argument, and was given 2
      {{ [1,2] | nosuch }} => no filter `nosuch`; the filters are default, join, map, contains, from_json, raw
      {{ inputs.nope }} => `inputs` has no `nope`
      {{ inputs.nope == 1 }} => `inputs` has no `nope`
      {{ input.n | default(1) }} => `input` is not a name
      {{ steps.a.output.data[3] }} => has no `3`
      {{ steps.later.output.dir }} => `steps.later` has no value
      {{ steps.a.output.data[0].k > 1 }} => have no order
      {{ 1 in 2 }} => cannot contain
      {{ inputs.n + 1 }} => expected the end
      {{ inputs.n | default(0) > 1 }} => expected the end
      {{ (1 == 1 }} => expected `)`
      {{ 'a }} => quote is not closed
      {{ 1 and }} => expected a value
      {{ }} => expected a value
      {{ '{' | from_json }} => cannot read '{'
      {{ 'a' | map('b') }} => needs a list
      """)
  void isAnErrorThatNamesTheExpression(String template, String reason) {
    assertThatThrownBy(() -> Template.of(template).text(SCOPE))
        .isInstanceOfSatisfying(
            UserError.class, error -> assertThat(error.summary()).contains(template, reason));
  }

  @Test
  void oneBlockKeepsItsType() {
    assertThat(Template.of(" {{ inputs.n }}\n").value(SCOPE)).isEqualTo(Node.of(10));
    assertThat(Template.of("{{ inputs.n }}{{ '' }}").value(SCOPE)).isEqualTo(Node.of("10"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "not ", "1 | default("})
  void nestingHasALimit(String opener) {
    assertThat(Template.of("{{ " + opener.repeat(50_000) + " }}").faults())
        .singleElement()
        .matches(fault -> fault.summary().contains("nested more than 64"));
  }

  /** A formula with no more brackets than its operators' order needs. */
  record Formula(String text, int binding, boolean value) {
    String within(int outer) {
      return binding < outer ? "(" + text + ")" : text;
    }
  }

  @Provide
  Arbitrary<Formula> formulas() {
    Arbitrary<Formula> comparisons =
        Combinators.combine(Arbitraries.integers().between(-3, 12), Arbitraries.of("<", ">=", "=="))
            .as(
                (n, op) ->
                    new Formula(
                        "inputs.n " + op + " " + n,
                        3,
                        op.equals("<") ? 10 < n : op.equals("==") ? n == 10 : 10 >= n));
    return Arbitraries.recursive(
        () -> comparisons,
        inner ->
            Arbitraries.oneOf(
                inner.map(it -> new Formula("not " + it.within(2), 2, !it.value())),
                Combinators.combine(inner, inner)
                    .as(
                        (a, b) ->
                            new Formula(
                                a.within(1) + " and " + b.within(1), 1, a.value() && b.value())),
                Combinators.combine(inner, inner)
                    .as(
                        (a, b) ->
                            new Formula(a.text() + " or " + b.text(), 0, a.value() || b.value()))),
        0,
        5);
  }

  @Property(tries = 500, seed = "1")
  void logicAgreesWithJavas(@ForAll("formulas") Formula formula) {
    assertThat(Template.of("{{" + formula.text() + "}}").holds(SCOPE)).isEqualTo(formula.value());
    assertThat(Template.of("{{ ((" + formula.text() + ")) }}").holds(SCOPE))
        .isEqualTo(formula.value());
  }

  @Provide
  Arbitrary<String> tokenSoup() {
    return Arbitraries.of(
            "(",
            ")",
            "[",
            "]",
            ",",
            "|",
            " ",
            "'",
            "\"",
            ".",
            "-",
            "1",
            "1.",
            "==",
            "<",
            " in ",
            " not ",
            " or ",
            "inputs",
            "inputs.n",
            "default",
            "map",
            "from_json",
            "none",
            "{{",
            "}}",
            "\0",
            "é")
        .list()
        .ofMaxSize(10)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 5000, seed = "1")
  void anyTextGivesAValueOrAnErrorThatQuotesIt(@ForAll("tokenSoup") String soup) {
    Template template = Template.of("{{" + soup + "}}");
    try {
      template.text(SCOPE);
      assertThat(template.faults()).isEmpty();
    } catch (UserError error) {
      assertThat(error.problem()).startsWith("cannot evaluate `{{");
    }
  }
}
