package dev.starris.internal.sdp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.KernelChoice;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.TestMatrices;
import dev.starris.internal.sdp.interior.InteriorPoint;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.QuadraticConstraint;
import dev.starris.internal.sdp.problem.SdpOutcome;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.internal.sdp.problem.SdpSettings;
import dev.starris.internal.sdp.problem.SdpStatus;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuadraticSolveTest {
  /** The least of ⟨C, X⟩ over a ball inside the cone is ⟨C, centre⟩ − radius ‖C‖. */
  @Property(seed = "1", tries = 30)
  void theLeastOverABallHasAClosedForm(
      @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed) {
    SdpProblem problem = new SdpProblem();
    Block large = problem.addBlock(n, true);
    Block small = problem.addBlock(2, true);
    QuadraticConstraint ball = problem.addQuadratic(large, List.of(small));
    large.cost().set(TestMatrices.hermitian(n, true, new SplittableRandom(seed)));
    small.cost().addDiagonal(1);
    SdpPoint point = identities(problem);
    ball.setSquare(0, 1, 0);
    ball.setCentre(point, -0.5 * 0.7 * 0.7);

    SdpOutcome outcome = new InteriorPoint(problem, SdpSettings.DEFAULT).solve(point);

    assertThat(outcome.status()).isEqualTo(SdpStatus.OPTIMAL);
    assertThat(outcome.primalObjective())
        .isCloseTo(large.cost().trace() - 0.7 * large.cost().norm(), within(1e-6));
  }

  /** The optimality conditions of a convex problem, worked out here from its definition. */
  @Property(seed = "2", tries = 60)
  void coupledBlocksMeetTheOptimalityConditions(
      @ForAll @IntRange(min = 2, max = 12) int n,
      @ForAll @IntRange(min = 1, max = 3) int antennas,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SdpProblem problem = new SdpProblem();
    List<Block> large = List.of(problem.addBlock(n, true), problem.addBlock(n, true));
    List<Block> small = List.of(problem.addBlock(antennas, true), problem.addBlock(antennas, true));
    for (int m = 0; m < n; m++) {
      int row = problem.addEquation(2);
      for (Block block : large) {
        block.addEntry(row, m, m, 1, 0);
      }
    }
    large.forEach(block -> block.cost().set(TestMatrices.hermitian(n, true, random)));
    small.forEach(block -> block.cost().addDiagonal(1));
    List<Definition> definitions =
        large.stream().map(block -> new Definition(problem, block, small, random)).toList();
    SdpPoint point = identities(problem);
    definitions.forEach(definition -> definition.constraint.setCentre(point, -1));

    SdpOutcome outcome = new InteriorPoint(problem, SdpSettings.DEFAULT).solve(point);

    assertThat(outcome.status().hasSolution()).isTrue();
    Matrix[] gradients = problem.newMatrices();
    for (Definition definition : definitions) {
      double multiplier = definition.constraint.multiplier(point);
      double value = definition.addGradient(multiplier, point, gradients);
      assertThat(value).isLessThan(1e-6);
      assertThat(multiplier * value).isCloseTo(0, within(1e-5));
    }
    for (int m = 0; m < n; m++) {
      assertThat(point.x[0].re[m][m] + point.x[1].re[m][m]).isCloseTo(2, within(1e-6));
      gradients[0].re[m][m] -= point.y[m];
      gradients[1].re[m][m] -= point.y[m];
    }
    for (int b = 0; b < 4; b++) {
      Matrix z = gradients[b].add(1, problem.blocks.get(b).cost());
      HermitianEigen eigen = new HermitianEigen(z.columns, true);
      assertThat(eigen.computeValues(z).least()).isGreaterThan(-1e-6);
      assertThat(eigen.computeValues(point.x[b]).least()).isGreaterThan(-1e-12);
      assertThat(z.dot(point.x[b])).isCloseTo(0, within(1e-5));
    }
  }

  /** The Vector API allocates until the JIT has compiled it, so only the plain path can tell. */
  @Test
  void iterationsAllocateNothing() {
    assumeTrue(KernelChoice.inUse().equals("PlainKernels"));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (boolean quadratic : new boolean[] {false, true}) {
      SplittableRandom random = new SplittableRandom(1);
      SdpProblem problem = new SdpProblem();
      List<Block> blocks = List.of(problem.addBlock(9, true), problem.addBlock(2, true));
      blocks.forEach(block -> block.cost().addDiagonal(1));
      blocks.get(0).addEntry(problem.addEquation(0.1), 0, 1, 1, 1);
      if (quadratic) {
        new Definition(problem, blocks.get(0), blocks.subList(1, 2), random)
            .constraint.setCentre(identities(problem), -1);
      }
      InteriorPoint method = new InteriorPoint(problem, SdpSettings.DEFAULT);
      long least = Long.MAX_VALUE;
      for (int solve = 0; solve < 10; solve++) {
        SdpPoint point = identities(problem);
        long before = threads.getCurrentThreadAllocatedBytes();
        int iterations = method.solve(point).iterations();
        least = Math.min(least, (threads.getCurrentThreadAllocatedBytes() - before) / iterations);
      }
      assertThat(least).as("bytes an iteration; the least object has 16").isLessThan(16);
    }
  }

  private static SdpPoint identities(SdpProblem problem) {
    SdpPoint point = new SdpPoint(problem);
    for (Block block : problem.blocks) {
      point.x(block).addDiagonal(1);
      point.z(block).addDiagonal(1);
    }
    return point;
  }

  /** A random quadratic constraint, centred on the identities with the value −1. */
  private static final class Definition {
    final QuadraticConstraint constraint;
    private final Block large;
    private final List<Block> small;
    private final Matrix map;
    private final double[] alpha;
    private final double[] beta;

    Definition(SdpProblem problem, Block large, List<Block> small, SplittableRandom random) {
      this.large = large;
      this.small = small;
      constraint = problem.addQuadratic(large, small);
      map = TestMatrices.random(large.size, small.get(0).size, true, random);
      alpha = random.doubles(small.size(), 0.3, 1).toArray();
      beta = random.doubles(small.size(), -1, 1).toArray();
      constraint.setMap(map);
      constraint.largeSlope().set(TestMatrices.hermitian(large.size, true, random));
      for (int j = 0; j < small.size(); j++) {
        constraint.smallSlope(j).set(TestMatrices.hermitian(map.columns, true, random));
        constraint.setSquare(j, alpha[j], beta[j]);
      }
    }

    /** Returns the value at the point. */
    double addGradient(double factor, SdpPoint point, Matrix[] gradients) {
      Matrix moved = large.newMatrix().set(point.x(large)).addDiagonal(-1);
      double value = -1 + constraint.largeSlope().dot(moved);
      gradients[large.index].add(factor, constraint.largeSlope());
      for (int j = 0; j < small.size(); j++) {
        Matrix shift = small.get(j).newMatrix().set(point.x(small.get(j))).addDiagonal(-1);
        Matrix inside = sandwich(map, shift).scale(beta[j]).add(alpha[j], moved);
        value += constraint.smallSlope(j).dot(shift) + 0.5 * inside.dot(inside);
        gradients[large.index].add(factor * alpha[j], inside);
        gradients[small.get(j).index]
            .add(factor, constraint.smallSlope(j))
            .add(factor * beta[j], sandwich(TestMatrices.adjoint(map), inside));
      }
      return value;
    }

    private static Matrix sandwich(Matrix outer, Matrix inner) {
      return TestMatrices.product(outer, TestMatrices.product(inner, TestMatrices.adjoint(outer)));
    }
  }
}
