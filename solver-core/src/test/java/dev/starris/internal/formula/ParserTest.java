package dev.starris.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.starris.TestChannels;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Signals;
import dev.starris.model.Traffic;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  private static final Signals SIGNALS = Signals.of(Traffic.UNICAST, 1, 1);
  private static final Channel CHANNEL =
      TestChannels.directOnly(new ZMatrixRMaj(new double[][] {{1, 0, 0, 0}, {0, 0, 1, 0}}));

  /** With the rates 1 and 2, and the powers 1 and 3. */
  private static final Design DESIGN =
      Design.simultaneous(
          new ZMatrixRMaj(2, 1),
          new ZMatrixRMaj(new double[][] {{1, 0, 0, 0}, {0, 0, Math.sqrt(3), 0}}));

  private static Evaluation evaluate(Aim aim) {
    Demand demand = Demand.of(SIGNALS, aim.withConstant("penalty", 0.5).withBudget(9));
    demand.requireAntennas(2);
    return Evaluation.of(CHANNEL, demand, DESIGN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 8 / 4 / 2           | 6
          -2^2                            | -4
          2^3^2                           | 512
          4^-.5e0                         | 0.5
          2 ** 3 − 2 × 3                  | 2
          sum(rate .* rate)               | 5
          sum(sinr * beam_power)          | 10
          mean(max(rate, 1.5)) + min(rate) | 2.75
          (rate * penalty)[1]             | 1
          antenna_power[1] / power        | 0.75
          log2(8) + log10(100) + log(exp(2)) + sqrt(9) + abs(-1) | 11
          elements + antennas             | 3
          """)
  void aFormulaHasItsValue(String formula, double value) {
    assertThat(evaluate(Aim.maximize(formula)).objectiveValue().orElseThrow())
        .isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sum(log(rat))            | 8  | did you mean rate?
          sum(Rate)                | 4  | did you mean rate?
          sum(ln(rate))            | 4  | did you mean log?
          sum(rate) - penalti      | 12 | did you mean penalty?
          sum(rate                 | 8  | ")" was expected
          rate                     | 0  | put sum, mean, min or max
          rate[2]                  | 5  | from 0 to 1
          antenna_power[2]         | 14 | from 0 to 1
          rate(1)                  | 4  | write an index as [0]
          sum(rate + antenna_power) | 9 | for each antenna
          sum(leak)                | 4  | without an eavesdropper
          2 power                  | 2  | a product needs *
          power - 10 dBm           | 11 | takes no units
          0,5 * power              | 1  | decimals take a point
          power <= 1               | 6  | subject-to
          power; exit(1)           | 5  | not this sign
          1e999                    | 0  | too large
          power +                  | 7  | is missing
          """)
  void aWrongOneIsRefusedWithItsPlaceMarked(String formula, int place, String cure) {
    assertThatThrownBy(() -> evaluate(Aim.maximize(formula)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cure)
        .hasMessageEndingWith("\n  " + formula + "\n  " + " ".repeat(place) + "^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate >= 1          | true
          rate > 1.001       | false
          1 <= rate <= 2     | true
          1 <= rate <= 1.9   | false
          power - 4 == 0     | true
          power = 4.001      | false
          log(1 - rate) <= 5 | false
          """)
  void aConstraintHoldsAtEveryPlaceOrIsAFault(String constraint, boolean holds) {
    assertThat(evaluate(Aim.maximize("1").subjectTo(constraint)).fault().isEmpty())
        .isEqualTo(holds);
  }

  @Test
  void lengthAndNestingHaveLimits() {
    assertThat(evaluate(Aim.maximize("1" + " + 1".repeat(499))).objectiveValue()).hasValue(500);
    assertThatThrownBy(() -> evaluate(Aim.maximize("1" + "+1".repeat(5_000_000))))
        .hasMessageContaining("at most 1000 characters");
    assertThat(evaluate(Aim.maximize("(".repeat(32) + "1" + ")".repeat(32))).objectiveValue())
        .hasValue(1);
    for (String opening : List.of("(", "-", "2^", "exp(")) {
      assertThatThrownBy(() -> evaluate(Aim.maximize(opening.repeat(33) + "1")))
          .hasMessageContaining("at most 32 deep");
    }
  }

  /** Each soup of tokens is refused with a mark, or means the same in its one spelling. */
  @Property(tries = 5000, seed = "1")
  void noTextBreaksTheParser(@ForAll long seed) {
    List<String> pieces =
        List.of(
            "rate",
            "power",
            "penalty",
            "antenna_power",
            "sum(",
            "min(",
            "log(",
            "(",
            ")",
            ")",
            "[",
            "[1]",
            "+",
            "-",
            "*",
            "/",
            "^",
            ",",
            "2",
            "0",
            ".5",
            "1e",
            "<=",
            " ",
            "\n",
            "é",
            "\"",
            "\ud83d",
            ".");
    Random random = TestChannels.random(seed);
    String text =
        random
            .ints(random.nextInt(8), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    OptionalDouble value;
    try {
      value = evaluate(Aim.maximize(text)).objectiveValue();
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal)
          .isExactlyInstanceOf(IllegalArgumentException.class)
          .hasMessageEndingWith("^");
      return;
    }
    String spelled = Aim.spelling(text);
    assertThat(Aim.spelling(text.replaceAll("([(),])", " $1 "))).isEqualTo(spelled);
    assertThat(evaluate(Aim.maximize(spelled)).objectiveValue()).isEqualTo(value);
  }
}
