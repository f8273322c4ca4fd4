package dev.starris.internal.beams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.TestChannels;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.interior.InteriorPoint;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.model.Traffic;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BeamformingTest {
  private static Beamforming model(Traffic traffic, int antennas, double[] targets) {
    Cascade cascade =
        new Cascade(
            new Shape(1, antennas, targets.length, 1, false, traffic, Shape.Target.POWER, false));
    System.arraycopy(targets, 0, cascade.targets, 0, targets.length);
    return Beamforming.of(cascade.shape, cascade.targets);
  }

  /**
   * The relaxation in W_j = w_j w_j^H: exact for unicast, and for multicast to at most three users.
   */
  private static double relaxation(Traffic traffic, Matrix h, double[] targets) {
    SdpProblem problem = new SdpProblem();
    List<Block> beams =
        Stream.generate(() -> problem.addBlock(h.columns, true))
            .limit(traffic == Traffic.UNICAST ? h.rows() : 1)
            .toList();
    beams.forEach(beam -> beam.cost().addDiagonal(1));
    for (int k = 0; k < h.rows(); k++) {
      int constraint = problem.addInequality(-1);
      for (int j = 0; j < beams.size(); j++) {
        double weight = j == k || beams.size() == 1 ? -1 / targets[k] : 1;
        for (int p = 0; p < h.columns; p++) {
          for (int q = 0; q <= p; q++) {
            beams
                .get(j)
                .addEntry(
                    constraint,
                    p,
                    q,
                    weight * (h.re[k][p] * h.re[k][q] + h.im[k][p] * h.im[k][q]),
                    weight * (h.re[k][p] * h.im[k][q] - h.im[k][p] * h.re[k][q]));
          }
        }
      }
    }
    SdpOutcome outcome =
        new InteriorPoint(problem, SdpSettings.DEFAULT)
            .solve(new SdpPoint(problem).setIdentities(10, 10));
    assertThat(outcome.status().hasSolution()).isTrue();
    return outcome.primalObjective();
  }

  @Property(tries = 60, seed = "1")
  void unicastMatchesItsSemidefiniteProgram(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int users,
      @ForAll @IntRange(min = 1, max = 5) int antennas) {
    Random random = TestChannels.random(seed);
    double most = antennas >= users ? 30 : 0.9 * antennas / (users - antennas);
    double[] targets = random.doubles(users, 0.3 * most, most).toArray();
    assertOptimal(Traffic.UNICAST, TestChannels.gaussianMatrix(random, users, antennas), targets);
  }

  @Property(tries = 60, seed = "2")
  void multicastMatchesItsSemidefiniteProgram(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 3) int users,
      @ForAll @IntRange(min = 1, max = 5) int antennas) {
    Random random = TestChannels.random(seed);
    assertOptimal(
        Traffic.MULTICAST,
        TestChannels.gaussianMatrix(random, users, antennas),
        random.doubles(users, 1, 4).toArray());
  }

  private static void assertOptimal(Traffic traffic, Matrix h, double[] targets) {
    double optimum = relaxation(traffic, h, targets);
    Beamforming model = model(traffic, h.columns, targets);
    assertThat(model.power(h, Precision.smoothed(0), h.like()))
        .isCloseTo(optimum, withinPercentage(1e-3));
    assertThat(model.solve(h, Matrix.complex(traffic == Traffic.UNICAST ? h.rows() : 1, h.columns)))
        .isCloseTo(optimum, withinPercentage(1e-3));
  }

  @Property(tries = 80, seed = "3")
  void slopesMatchFiniteDifferences(
      @ForAll long seed, @ForAll Traffic traffic, @ForAll @IntRange(min = 1, max = 4) int users) {
    Random random = TestChannels.random(seed);
    Beamforming model = model(traffic, 4, random.doubles(users, 0.5, 5).toArray());
    Matrix h = TestChannels.gaussianMatrix(random, users, 4);
    Matrix direction = TestChannels.gaussianMatrix(random, users, 4);
    Matrix slope = h.like();
    double power = model.power(h, Precision.smoothed(0.01), slope);
    double step = 1e-4;
    double ahead =
        model.power(h.like().set(h).add(step, direction), Precision.smoothed(0.01), h.like());
    double behind =
        model.power(h.like().set(h).add(-step, direction), Precision.smoothed(0.01), h.like());
    assertThat(slope.dot(direction)).isCloseTo((ahead - behind) / (2 * step), within(1e-4 * power));
  }

  @Property(tries = 100, seed = "4")
  void timeSharesMeetTheirDualBound(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 16) int users) {
    Random random = TestChannels.random(seed);
    double[] targets = random.doubles(users, -6, 6).map(x -> Math.pow(10, x)).toArray();
    double[] gains = random.doubles(users, -10, 10).map(x -> Math.pow(10, x)).toArray();
    TimeShares shares = new TimeShares(targets, gains);
    assertThat(IntStream.range(0, users).mapToDouble(shares::share).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(shares.lowerBound()).isCloseTo(shares.power(), withinPercentage(1e-7));
  }
}
