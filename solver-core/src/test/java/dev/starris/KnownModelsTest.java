package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Amplifier;
import dev.starris.model.Beams;
import dev.starris.model.Channel;
import dev.starris.model.Consumption;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Role;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.NormOps_ZDRM;
import org.junit.jupiter.api.Test;

/** Each model on a channel where its optimum is known in closed form. */
class KnownModelsTest {
  private static final Surface ES = Surface.of(Scheme.ES);
  private static final Signals ONE_USER = Signals.of(Traffic.UNICAST, 1);
  private static final Signals TWO_USERS = Signals.of(Traffic.UNICAST, 1, 1);
  private static final Aim SUM_RATE = Aim.of(Objective.SUM_RATE).withBudget(4);

  /** Two users on antennas of their own, with the gains 4 and 1. */
  private static final Channel PARALLEL = direct(new double[][] {{0, 2, 0, 0}, {0, 0, 1, 0}});

  /** The same gains from one antenna. */
  private static final Channel DEGRADED = direct(new double[][] {{0, 2}, {1, 0}});

  private final Solver solver = new Solver(SolverSettings.defaults());

  private static Channel direct(double[][] rows) {
    return TestChannels.directOnly(new ZMatrixRMaj(rows));
  }

  private static double bits(double snr) {
    return Math.log1p(snr) / Math.log(2);
  }

  private void assertBest(
      Channel channel, Signals signals, Aim aim, Surface surface, double known) {
    Result result = solver.solve(channel, Demand.of(signals, aim), surface);
    assertThat(TestChannels.evaluation(result).objectiveValue().orElseThrow())
        .isCloseTo(known, withinPercentage(0.02));
  }

  @Test
  void aFloorHoldsBackTheWaterFilling() {
    assertBest(PARALLEL, TWO_USERS, SUM_RATE.withRateFloors(0, 2), ES, bits(4) + 2);
  }

  @Test
  void floorsBeyondTheBudgetAreProvenInfeasibleButOtherConstraintsOnlyFail() {
    Result floors = solver.solve(PARALLEL, Demand.of(TWO_USERS, SUM_RATE.withRateFloors(3, 2)), ES);
    assertThat(floors.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(floors.message()).contains("need at least 4.75");
    Result formula =
        solver.solve(PARALLEL, Demand.of(TWO_USERS, SUM_RATE.subjectTo("sum(rate^2) >= 100")), ES);
    assertThat(formula.status()).isEqualTo(Status.FAILED);
    assertThat(formula.message()).contains("sum(rate^2) >= 100");
  }

  @Test
  void rateSplittingMeetsTargetsThatSdmaProvablyCannot() {
    Aim targets = Aim.of(Objective.POWER).withTargets(3, 3);
    assertThat(solver.solve(DEGRADED, Demand.of(TWO_USERS, targets), ES).status())
        .isEqualTo(Status.INFEASIBLE);
    // The capacity of a degraded channel: the strong user needs 3/4, and the weak one 3 (1 + 3/4).
    assertBest(DEGRADED, TWO_USERS.withAccess(Access.RSMA), targets, ES, 6);
  }

  @Test
  void energyEfficiencyStopsBelowTheBudget() {
    double best =
        IntStream.rangeClosed(1, 40_000)
            .mapToDouble(i -> i * 1e-4)
            .map(p -> bits(4 * p) / (p / 0.5 + 0.3 + 0.1))
            .max()
            .orElseThrow();
    Aim aim =
        Aim.of(Objective.ENERGY_EFFICIENCY)
            .withBudget(1e6)
            .withConsumption(new Consumption(0.5, 0.3, 0.1));
    assertBest(direct(new double[][] {{0, 2}}), ONE_USER, aim, ES, best);
  }

  @Test
  void secrecyIsTheDifferenceOfTwoCapacitiesOrZero() {
    Aim aim = Aim.of(Objective.SECRECY_MIN_RATE).withBudget(4);
    assertBest(
        DEGRADED,
        TWO_USERS.withRoles(List.of(Role.USER, Role.EAVESDROPPER)),
        aim,
        ES,
        bits(16) - bits(4));
    assertBest(DEGRADED, TWO_USERS.withRoles(List.of(Role.EAVESDROPPER, Role.USER)), aim, ES, 0);
  }

  @Test
  void aHarvesterGetsWhatTheUsersFloorLeaves() {
    Aim aim = Aim.of(Objective.HARVESTED_POWER).withBudget(4).withRateFloors(0, 1);
    assertBest(PARALLEL, TWO_USERS.withRoles(List.of(Role.HARVESTER, Role.USER)), aim, ES, 4 * 3);
  }

  @Test
  void limitsOnEachAntennaGiveEqualGainTransmission() {
    assertBest(
        direct(new double[][] {{0, 2, 1, 0, -3, 0}}),
        ONE_USER,
        SUM_RATE.subjectTo("antenna_power <= 0.25"),
        ES,
        bits(0.25 * 36));
  }

  @Test
  void eachUserOfOmaHasItsShareOfTheNoise() {
    assertBest(
        DEGRADED,
        TWO_USERS.withAccess(Access.OMA),
        Aim.of(Objective.POWER).withRateFloors(1, 2),
        ES,
        3.0 / 2 / 4 + 15.0 / 2);
  }

  @Test
  void successiveDecodingReachesTheUplinksSumCapacity() {
    Aim aim = Aim.of(Objective.SUM_RATE).withUserBudgets(1, 3);
    assertBest(DEGRADED, TWO_USERS.withUplink().withAccess(Access.NOMA), aim, ES, bits(4 + 3));
    assertBest(DEGRADED, TWO_USERS.withUplink(), aim, ES, bits(4));
  }

  @Test
  void theUplinkNeedsThePowerOfItsDualDownlink() {
    Channel channel = TestChannels.rayleigh(4, 6, 2);
    Aim aim = Aim.of(Objective.POWER).withTargets(2, 5);
    assertBest(
        channel,
        TWO_USERS.withUplink(),
        aim,
        ES,
        TestChannels.power(solver.solve(channel, Demand.of(TWO_USERS, aim), ES)));
  }

  @Test
  void aUserWithSeveralAntennasFillsItsModesWithWater() {
    // The level is (4 + 1/4 + 1)/2.
    assertBest(
        PARALLEL,
        ONE_USER.withUserAntennas(2),
        SUM_RATE,
        ES,
        bits(4 * 2.625 - 1) + bits(2.625 - 1));
  }

  @Test
  void nomaFromAlikeAntennasIsNomaFromOne() {
    Channel channel = direct(new double[][] {{1, 0, 1, 0}, {0, 3, 0, 3}, {2, 0, 2, 0}});
    double strong = 1.0 / 18;
    double middle = 1.0 / 8 + strong;
    Signals signals = Signals.of(Traffic.UNICAST, 1, 1, 1).withAccess(Access.NOMA);
    assertBest(
        channel,
        signals,
        Aim.of(Objective.POWER).withTargets(1, 1, 1),
        ES,
        2 * (strong + middle) + 1.0 / 2);
  }

  @Test
  void zeroForcingPaysForTheAngleAndMatchedBeamsForTheInterference() {
    Channel channel = direct(new double[][] {{1, 0, 0, 0}, {0.6, 0, 0, 0.8}});
    Aim aim = Aim.of(Objective.POWER).withTargets(1, 1);
    assertBest(
        channel, TWO_USERS.withBeams(Beams.ZERO_FORCING), aim.withTargets(2, 2), ES, 4 / 0.64);
    assertBest(
        channel, TWO_USERS.withBeams(Beams.MATCHED), aim.withTargets(2, 2), ES, 4 / (1 - 2 * 0.36));
  }

  @Test
  void aFullyConnectedSurfaceGainsTheProductOfTheNorms() {
    Channel channel = TestChannels.rayleigh(TestChannels.random(2), 7, 1, 1, 0);
    double amplitude = NormOps_ZDRM.normF(channel.g()) * NormOps_ZDRM.normF(channel.v());
    assertBest(channel, ONE_USER, SUM_RATE, ES.withGroupSize(7), bits(4 * amplitude * amplitude));
  }

  @Test
  void oneActiveElementIsAnAmplifyingRelay() {
    Channel channel =
        Channel.of(
            new ZMatrixRMaj(new double[][] {{0, 2}}),
            new ZMatrixRMaj(new double[][] {{3, 0}}),
            new ZMatrixRMaj(0, 1));
    double first = 4 * 4 / 0.5;
    double second = 2 * 9;
    assertBest(
        channel,
        ONE_USER,
        SUM_RATE,
        ES.withAmplifier(new Amplifier(2, 0.5)),
        bits(first * second / (first + second + 1)));
  }

  @Test
  void aUserBehindOneSurfaceAndBeforeAnotherGetsAllOfBoth() {
    Channel channel = TestChannels.rayleigh(TestChannels.random(3), 6, 1, 1, 0);
    ZMatrixRMaj g = channel.g();
    ZMatrixRMaj v = channel.v();
    double[] paths =
        IntStream.range(0, 6)
            .mapToDouble(
                m ->
                    Math.hypot(g.getReal(m, 0), g.getImag(m, 0))
                        * Math.hypot(v.getReal(0, m), v.getImag(0, m)))
            .toArray();
    Channel both = channel.withSurfaces(new int[] {2, 4}, new boolean[][] {{true}, {false}});
    double first = paths[0] + paths[1];
    double second = Arrays.stream(paths).sum() - first;
    assertBest(both, ONE_USER, SUM_RATE, ES, bits(4 * Math.pow(first + second, 2)));
    assertBest(
        both,
        ONE_USER,
        SUM_RATE,
        Surface.of(Scheme.UES).withSplit(0.36),
        bits(4 * Math.pow(0.6 * first + 0.8 * second, 2)));
    assertBest(
        both, ONE_USER, SUM_RATE, Surface.of(Scheme.UES).withSplit(0), bits(4 * second * second));
  }
}
