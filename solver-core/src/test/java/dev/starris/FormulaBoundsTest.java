package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Consumption;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import dev.starris.model.Unknown;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bound is for the formula as it is evaluated, with the problem's own names and sizes. */
class FormulaBoundsTest {
  private static final Surface ES = Surface.of(Scheme.ES);

  private final Solver solver =
      new Solver(SolverSettings.defaults().withMethod(Method.DIRECT).withCertify(true));
  private final Channel channel = TestChannels.rayleigh(TestChannels.random(1), 4, 2, 1, 1);
  private final Signals signals =
      Signals.of(Traffic.UNICAST, 1, 1).withRoles(List.of(Role.USER, Role.HARVESTER));

  static Stream<Aim> onlyLookBuiltIn() {
    return Stream.of(
        Aim.maximize("sum(weight * rate)").withConstant("weight", 3),
        Aim.maximize("sum(weight * rate)").withUnknown(new Unknown("weight", 2, 3, true)),
        Aim.maximize("sum(rate) / consumed").withConstant("consumed", 1e-3),
        Aim.maximize("sum(harvested)").withUnknown(new Unknown("harvested", 0, 1e3, true)));
  }

  static Stream<Aim> areBuiltIn() {
    return Stream.of(
        Aim.maximize("sum(weight*rate)").withWeights(3, 0).withConstant("consumed", 1),
        Aim.maximize("sum(rate)").withWeights(3, 0).withConstant("weight", 5),
        Aim.of(Objective.SUM_RATE).withConstant("weight", 5).subjectTo("rate <= 10 * weight"));
  }

  @ParameterizedTest
  @MethodSource("onlyLookBuiltIn")
  void aNameThatHidesAQuantityOfTheFormulaLeavesNoBound(Aim aim) {
    Result result = solver.solve(channel, Demand.of(signals, aim.withBudget(1)), ES);

    assertThat(value(result)).isPositive();
    assertThat(result.bound()).as("beside a design with %s", value(result)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("areBuiltIn")
  void anyOtherNameKeepsTheBound(Aim aim) {
    assertTight(solver.solve(channel, Demand.of(signals, aim.withBudget(1)), ES));
  }

  @Test
  void aBaselinesBoundCountsWhatAllItsElementsConsume() {
    Aim aim =
        Aim.of(Objective.ENERGY_EFFICIENCY).withBudget(1).withConsumption(new Consumption(1, 0, 1));

    assertTight(solver.solve(channel, Demand.of(signals, aim), ES, Baseline.RANDOM, 0));
  }

  /** With nothing else consumed, the efficiency is greatest as the power falls to 0. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 3e-16, 1e-16, 1e-20})
  void roundingDoesNotDecideTheEfficiencyOfAFaintBeam(double watts) {
    Channel links = TestChannels.directOnly(new ZMatrixRMaj(2, 1, true, 1, 0, 0, 0.5));
    Demand demand =
        Demand.of(
            Signals.of(Traffic.UNICAST, 1).withUserAntennas(2),
            Aim.of(Objective.ENERGY_EFFICIENCY).withBudget(1));
    Design faint =
        Design.simultaneous(
            new ZMatrixRMaj(1, links.elements()), new ZMatrixRMaj(1, 1, true, Math.sqrt(watts), 0));

    assertThat(Evaluation.of(links, demand, faint).objectiveValue().orElseThrow())
        .isCloseTo(1.25 / Math.log(2), within(1e-9));
  }

  private static void assertTight(Result result) {
    assertThat(result.bound().orElseThrow()).isBetween(value(result), 1.05 * value(result));
  }

  private static double value(Result result) {
    return TestChannels.evaluation(result).objectiveValue().orElseThrow();
  }
}
