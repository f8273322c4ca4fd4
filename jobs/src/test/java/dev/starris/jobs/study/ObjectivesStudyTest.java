package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.Method;
import dev.starris.SolverSettings;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The points of studies with rates, NOMA and baselines. */
class ObjectivesStudyTest {
  @Test
  void eachObjectiveIsMultipliedByItsOwnKeysAlone() {
    Study study =
        Study.of(
            "objective=[power, sum-rate, min_rate]",
            "schemes=es",
            "traffic=unicast",
            "sinr.unicast=[0 dB, 3 dB]",
            "base-station.power=[1 W, 20 dBm]");

    assertThat(cells(study, "objective", "sinr_db", "budget_dbm", "method"))
        .containsExactly(
            "power 0.0 null sdp",
            "power 3.0 null sdp",
            "sum-rate null 30.0 direct",
            "sum-rate null 20.0 direct",
            "min-rate null 30.0 direct",
            "min-rate null 20.0 direct");
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void accessAndMethodAddPointsOnlyWhereTheyMatter() {
    Study study =
        Study.of("schemes=[es, ts, random]", "access=[sdma, noma]", "method=[sdp, direct]");

    assertThat(cells(study, "traffic", "access", "method", "scheme"))
        .containsExactly(
            "unicast sdma sdp es",
            "unicast null sdp ts",
            "unicast sdma direct random",
            "unicast sdma direct es",
            "unicast null direct ts",
            "unicast noma direct es",
            "unicast noma direct random",
            "multicast null sdp es",
            "multicast null sdp ts",
            "multicast null direct random",
            "multicast null direct es",
            "multicast null direct ts");
    assertThat(study.points()).extracting(Point::id).doesNotHaveDuplicates();
  }

  @Test
  void theMethodOfARowIsTheOneThatTheSolverTakes() {
    assertThat(Study.of("objective=[power, sum-rate, min-rate]", "access=[sdma, noma]").points())
        .allSatisfy(
            point ->
                assertThat(point.settings().method())
                    .isEqualTo(
                        SolverSettings.defaults().methodFor(point.demand(), point.surface())));
  }

  @Test
  void idleKeysLeaveAnIdAlone() {
    assertThat(
            first("objective=min-rate", "method=direct", "sinr.unicast=5 dB", "refine=false").id())
        .isEqualTo(first("objective=min-rate", "per-user.weight=[1, 2]").id());
    assertThat(first("base-station.power=0 dBm", "per-user.weight=[1, 2]").id())
        .isEqualTo(first().id());
  }

  @Test
  void theLimitsOfThePapersAlgorithmsDoNotHoldForOtherPoints() {
    assertThat(first("objective=sum-rate", "surface.elements=500").settings().method())
        .isEqualTo(Method.DIRECT);
  }

  @Test
  void budgetAndWeightsReachTheDemand() {
    Demand demand =
        first("objective=sum-rate", "base-station.power=200 mW", "per-user.weight=[1,2]").demand();

    assertThat(demand.objective()).isEqualTo(Objective.SUM_RATE);
    assertThat(demand.budgetWatts()).isCloseTo(0.2, withinPercentage(1e-10));
    assertThat(List.of(demand.weight(0), demand.weight(1))).containsExactly(1.0, 2.0);
    assertThat(Study.of("objective=min-rate", "base-station.power=[-120 dBm, 120 dBm]").points())
        .extracting(point -> point.demand().budgetWatts())
        .containsOnly(Demand.MIN_BUDGET_WATTS, Demand.MAX_BUDGET_WATTS);
  }

  @Test
  void aTargetMayBeARate() {
    Study study =
        Study.of(
            "schemes=es", "traffic=unicast", "sinr.unicast=[\"1:3 bit/s/Hz\", 4 bps/Hz, 0 dB]");
    Demand own = first("per-user.sinr=[2 bit/s/Hz, 10 dB]").demand();

    assertThat(study.points().stream().mapToDouble(point -> point.demand().sinr(1)).toArray())
        .containsExactly(new double[] {1, 3, 7, 15}, within(1e-12));
    assertThat(Study.parse(study.render()).points())
        .extracting(Point::id)
        .isEqualTo(study.points().stream().map(Point::id).toList());
    assertThat(new double[] {own.sinr(0), own.sinr(1)})
        .containsExactly(new double[] {3, 10}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          power    | base-station.power=30 dBm | base-station.power has no effect with objective = power
          min-rate | per-user.weight=[1, 2]    | per-user.weight has no effect with objective = min-rate
          sum-rate | sinr.unicast=0 dB         | sinr.unicast has no effect with objective = sum-rate
          sum-rate | per-user.sinr-offset=[0 dB, 1 dB] | per-user.sinr-offset has no effect
          sum-rate | method=sdp                | every point takes the direct method
          min-rate | refine=false              | refine has no effect in this study
          """)
  void aKeyThatTheObjectiveIgnoresGetsAWarning(String objective, String key, String warning) {
    assertThat(Study.of("objective=" + objective, key).warnings())
        .singleElement()
        .asString()
        .contains(warning);
    assertThat(Study.of("objective=" + objective, "method=direct").warnings()).isEmpty();
  }

  private static Point first(String... overrides) {
    return Study.of(overrides).points().get(0);
  }

  private static List<String> cells(Study study, String... columns) {
    List<String> names = PointColumn.ALL.stream().map(PointColumn::name).toList();
    return study.points().stream()
        .map(
            point ->
                Stream.of(columns)
                    .map(column -> String.valueOf(point.cells().get(names.indexOf(column))))
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
