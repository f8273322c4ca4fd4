package dev.starris.internal.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.TestChannels;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.interior.InteriorPoint;
import dev.starris.internal.sdp.lowrank.LowRankSdp;
import dev.starris.internal.sdp.lowrank.PhaseNewton;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.internal.sdp.problem.SdpStatus;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LowRankSdpTest {
  private static double denseOptimum(LowRankSdp sdp, int groups, int groupSize) {
    int n = groups * groupSize;
    SdpProblem problem = new SdpProblem();
    Block block = problem.addBlock(n, true);
    Matrix adjoint = Matrix.complex(sdp.factor.columns, n).setAdjoint(sdp.factor);
    block.cost().setCongruence(adjoint, sdp.weight, adjoint.like()).scale(-1);
    for (int g = 0; g < groups; g++) {
      int equation = problem.addEquation(1);
      IntStream.range(g * groupSize, (g + 1) * groupSize)
          .forEach(i -> block.addEntry(equation, i, i, 1, 0));
    }
    SdpOutcome outcome =
        new InteriorPoint(problem, SdpSettings.DEFAULT)
            .solve(new SdpPoint(problem).setIdentities(1, 100));
    assertThat(outcome.status()).isEqualTo(SdpStatus.OPTIMAL);
    return -outcome.primalObjective();
  }

  @Property(tries = 30, seed = "1")
  void agreesWithTheInteriorPointMethod(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 14) int groups,
      @ForAll @IntRange(min = 1, max = 2) int groupSize,
      @ForAll @IntRange(min = 1, max = 5) int columns) {
    Random random = TestChannels.random(seed);
    LowRankSdp sdp = new LowRankSdp(groups, groupSize, columns, columns);
    sdp.factor.set(TestChannels.gaussianMatrix(random, groups * groupSize, columns));
    Matrix root = TestChannels.gaussianMatrix(random, columns, columns);
    sdp.weight.setAdjointProduct(root, root).symmetrize();
    double optimum = denseOptimum(sdp, groups, groupSize);
    sdp.spread(1);
    assertThat(sdp.maximize(1e-14)).isCloseTo(optimum, withinPercentage(1e-5));
    assertThat(sdp.upperBound()).isCloseTo(optimum, withinPercentage(1e-3));
  }

  /** A common part in the rows makes rank one likely, and without it the rank is often higher. */
  @Test
  void thePhasesOfRankOneAreAcceptedOnlyAtTheOptimum() {
    int accepted = 0;
    int refused = 0;
    for (int seed = 0; seed < 60; seed++) {
      int rows = 2 + seed % 13;
      int columns = 1 + seed % 4;
      LowRankSdp sdp = new LowRankSdp(rows, 1, columns, columns);
      sdp.weight.addDiagonal(1);
      sdp.factor.set(TestChannels.gaussianMatrix(TestChannels.random(seed), rows, columns));
      boolean common = seed % 3 == 0;
      for (int i = 0; common && i < rows; i++) {
        sdp.factor.re[i][0] += 8;
      }
      sdp.factor.scaleRow(0, seed % 5 == 0 ? 0 : 1);
      PhaseNewton newton = new PhaseNewton(rows, columns);
      if (newton.maximize(sdp.factor)) {
        accepted++;
        Matrix image = Matrix.complex(1, columns).setProduct(newton.phases(), sdp.factor);
        assertThat(newton.phases().dot(newton.phases())).isCloseTo(rows, withinPercentage(1e-10));
        assertThat(image.dot(image))
            .isCloseTo(newton.value(), withinPercentage(1e-6))
            .isCloseTo(denseOptimum(sdp, rows, 1), withinPercentage(1e-5));
      } else {
        refused++;
        assertThat(common).isFalse();
      }
    }
    assertThat(List.of(accepted, refused)).doesNotContain(0);
  }

  @Property(tries = 30, seed = "2")
  void theBoundHoldsAtAnyPointForAnIndefiniteWeight(@ForAll long seed) {
    Random random = TestChannels.random(seed);
    LowRankSdp sdp = new LowRankSdp(5, 2, 4, 1);
    sdp.factor.set(TestChannels.gaussianMatrix(random, 10, 4));
    sdp.weight.set(TestChannels.gaussianMatrix(random, 4, 4)).symmetrize();
    double optimum = denseOptimum(sdp, 5, 2);
    sdp.spread(1);
    assertThat(sdp.upperBound()).isFinite().isGreaterThan(optimum);
    sdp.maximize(1e-12);
    assertThat(sdp.upperBound()).isFinite().isGreaterThan(optimum - 1e-7 * Math.abs(optimum));
  }
}
