package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import dev.starris.model.Unknown;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaSearchTest {
  private static final Channel CHANNEL = TestChannels.rayleigh(TestChannels.random(8), 6, 3, 1, 2);
  private static final Signals SIGNALS = Signals.of(Traffic.UNICAST, 1, 1, 1);

  private final Solver solver = new Solver(SolverSettings.defaults());

  private Result solve(Aim aim) {
    return solver.solve(CHANNEL, Demand.of(SIGNALS, aim.withBudget(5)), Surface.of(Scheme.ES));
  }

  private Evaluation best(Aim aim) {
    return TestChannels.evaluation(solve(aim));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e-20 * sum(rate)",
        "1e20 * sum(rate)",
        "1e6 + sum(rate)",
        "sum(rate) - 1e6",
        "-1e9 / sum(rate)",
        "exp(sum(rate))",
        "log(mean(rate))",
        "sum(log2(1 + sinr))"
      })
  void unitsAndScaleOfTheObjectiveDoNotMatter(String formula) {
    assertThat(best(Aim.maximize(formula)).sumRate())
        .isCloseTo(best(Aim.of(Objective.SUM_RATE)).sumRate(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1e-15 * rate >= 3e-15",
        "1e12 * (rate - 3) >= 0",
        "3 - min(rate) <= 0",
        "sinr >= 7",
        "log(rate) >= log(3)",
        "3 <= rate <= 100"
      })
  void neitherDoThoseOfAConstraint(String constraint) {
    Aim aim = Aim.minimize("power");
    assertThat(best(aim.subjectTo(constraint)).design().powerWatts())
        .isCloseTo(
            best(Aim.of(Objective.POWER).withTargets(7, 7, 7)).design().powerWatts(),
            withinPercentage(0.05));
  }

  /** Each is broken by only a little when nothing is sent, where it also has no slope. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + sinr >= 1.1 | 0.1
          log(1 + sinr) >= log(1.05) | 0.05
          max(sinr - 0.1, 0) >= 0.1 | 0.2
          exp(-sinr) <= exp(-0.02) | 0.02
          rate - 0.3 * sqrt(1 - (1 + sinr)^-2) >= 1 - 0.3 * sqrt(0.75) | 1
          min(rate - sqrt(1 - (1 + sinr)^-2)) / 2 >= 0.5 - sqrt(0.75) / 2 | 1
          min(2 * (rate - sqrt(1 - (1 + sinr)^-2))) >= 2 - 2 * sqrt(0.75) | 1
          """)
  void theLeastPowerDoesNotEscapeAConstraintBySwitchingOff(String constraint, double sinr) {
    Demand posed = Demand.of(SIGNALS, Aim.minimize("power").withBudget(1e3).subjectTo(constraint));
    assertThat(TestChannels.power(solver.solve(CHANNEL, posed, Surface.of(Scheme.ES))))
        .isCloseTo(
            best(Aim.of(Objective.POWER).withTargets(sinr, sinr, sinr)).design().powerWatts(),
            withinPercentage(0.2));
  }

  @Test
  void theLeastPowerForASecrecyRateInvertsTheGreatestSecrecyRate() {
    Signals spied = SIGNALS.withRoles(List.of(Role.USER, Role.USER, Role.EAVESDROPPER));
    Surface surface = Surface.of(Scheme.ES);
    for (int seed = 0; seed < 6; seed++) {
      Channel channel = TestChannels.rayleigh(TestChannels.random(seed), 6, 2, 1, 2);
      Aim secrecy = Aim.of(Objective.SECRECY_MIN_RATE).withBudget(0.2);
      double most =
          TestChannels.evaluation(solver.solve(channel, Demand.of(spied, secrecy), surface))
              .objectiveValue()
              .orElseThrow();
      Aim power = Aim.minimize("power").withBudget(1e3).subjectTo("rate - leak >= " + most);
      assertThat(TestChannels.power(solver.solve(channel, Demand.of(spied, power), surface)))
          .isCloseTo(0.2, withinPercentage(0.2));
    }
  }

  @Test
  void theLeastPowerForASumRateInvertsTheGreatestSumRate() {
    double most = best(Aim.of(Objective.SUM_RATE)).sumRate();
    Aim aim = Aim.minimize("power").withConstant("wanted", most).subjectTo("sum(rate) >= wanted");
    Result result =
        solver.solve(CHANNEL, Demand.of(SIGNALS, aim.withBudget(1e4)), Surface.of(Scheme.ES));
    assertThat(TestChannels.power(result)).isCloseTo(5, withinPercentage(0.1));
  }

  @Test
  void anUnknownCanStandForAMinimum() {
    Aim aim = Aim.maximize("t").withUnknown(new Unknown("t", 0, 100, false)).subjectTo("t <= rate");
    assertThat(best(aim).minRate())
        .isCloseTo(best(Aim.of(Objective.MIN_RATE)).minRate(), withinPercentage(0.05));
  }

  @Test
  void unknownsReachTheirLimitsTheirInteriorAndAnEquality() {
    Aim aim =
        Aim.minimize("(log10(tiny) + 7)^2 + edge + sum(share^2 / weight) - sum(rate)")
            .withWeights(1, 2, 5)
            .withUnknown(new Unknown("tiny", 1e-12, 1e3, false))
            .withUnknown(new Unknown("edge", -2, 5, false))
            .withUnknown(new Unknown("share", 0, 1, true))
            .subjectTo("sum(share) == 1");
    Map<String, double[]> found = best(aim).design().unknowns();
    assertThat(found.get("tiny")[0]).isCloseTo(1e-7, withinPercentage(2));
    assertThat(found.get("edge")[0]).isCloseTo(-2, within(1e-4));
    assertThat(found.get("share")).containsExactly(new double[] {0.125, 0.25, 0.625}, within(5e-3));
  }

  /** The second user is out of reach, so it computes its whole task itself, at a cost of 0.02. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-1, 1e-2, 1e-3})
  void aTermThatStartsHugeDoesNotHideTheOthers(double amplitude) {
    ZMatrixRMaj g = new ZMatrixRMaj(new double[][] {{1, 0}});
    Channel channel =
        Channel.of(
            g,
            new ZMatrixRMaj(new double[][] {{30, 0}}),
            new ZMatrixRMaj(new double[][] {{amplitude, 0}}));
    Aim aim =
        Aim.minimize("sum(beam_power * 5 * x / rate + 0.02 * (1 - x)^3)")
            .withUnknown(new Unknown("x", 0, 1, true))
            .subjectTo("5 * x <= rate")
            .withUserBudgets(0.2, 0.2);
    Demand demand = Demand.of(Signals.of(Traffic.UNICAST, 1, 1).withUplink(), aim);
    double alone =
        IntStream.rangeClosed(0, 10_000)
            .mapToDouble(i -> i / 1e4)
            .map(x -> (Math.pow(2, 5 * x) - 1) / 900 + 0.02 * Math.pow(1 - x, 3))
            .min()
            .orElseThrow();
    Result result = solver.solve(channel, demand, Surface.of(Scheme.ES));
    assertThat(TestChannels.evaluation(result).objectiveValue().orElseThrow())
        .isCloseTo(alone + 0.02, withinPercentage(0.1));
  }

  @Test
  void aStartOutsideAFormulasDomainIsLedIntoIt() {
    double most = best(Aim.of(Objective.MIN_RATE)).minRate();
    Aim aim = Aim.maximize("sum(log(rate - least))").withConstant("least", 0.95 * most);
    assertThat(best(aim).minRate()).isGreaterThan(0.95 * most);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum(log(rate - 1000))",
        "sum(rate) / 0",
        "sqrt(-power)",
        "exp(exp(exp(sum(rate) + 9)))"
      })
  void aFormulaThatIsNeverDefinedFailsWithTheReason(String formula) {
    Result result = solve(Aim.maximize(formula));
    assertThat(result.status()).isEqualTo(Status.FAILED);
    assertThat(result.message()).contains("undefined");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "power",
        "rate[0]",
        "abs(rate[1] - 2)",
        "(rate[1] - 2)^2",
        "0 * power",
        "max(rate) - min(rate)"
      })
  void anInfimumOfZeroIsApproached(String formula) {
    assertThat(best(Aim.minimize(formula)).objectiveValue().orElseThrow())
        .isCloseTo(0, within(1e-3));
  }

  @Test
  void theGreatestRateGoesToTheStrongestUserAlone() {
    double alone =
        IntStream.range(0, 3)
            .mapToDouble(k -> best(Aim.maximize("rate[" + k + "]")).rates()[k])
            .max()
            .orElseThrow();
    assertThat(best(Aim.maximize("max(rate)")).objectiveValue().orElseThrow())
        .isCloseTo(alone, withinPercentage(0.01));
  }

  @Test
  void aStudysOwnNameHidesOnlyTheLaterQuantities() {
    assertThat(best(Aim.maximize("weight").withConstant("weight", 7)).objectiveValue()).hasValue(7);
    assertThatThrownBy(() -> Aim.maximize("rate").withConstant("rate", 7))
        .hasMessageContaining("already has a meaning");
  }
}
