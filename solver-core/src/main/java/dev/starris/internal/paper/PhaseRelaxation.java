package dev.starris.internal.paper;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.sdp.lowrank.LowRankSdp;
import dev.starris.internal.sdp.lowrank.PhaseNewton;
import java.util.Random;

/**
 * Step 1 of Algorithm 3: one user's phases from the semidefinite relaxation of problem (27), with
 * the leading eigenvector and Gaussian draws as candidates of rank one.
 */
public final class PhaseRelaxation {
  private static final double TOLERANCE = 1e-15;
  private static final long SEED = 3;

  /** A second eigenvalue relatively smaller than this leaves nothing to draw. */
  private static final double RANK_ONE = 1e-8;

  private final Cascade cascade;
  private final Starts starts;
  private final PhaseNewton newton;
  private final LowRankSdp sdp;
  private final int paths;
  private final Matrix gram;
  private final Matrix solutionAdjoint;
  private final HermitianEigen eigen;
  private final Matrix mixture;
  private final Matrix draw;
  private final Matrix channel;
  private boolean provenRankOne;

  /** For a cascade of one user alone. */
  public PhaseRelaxation(Cascade cascade) {
    this.cascade = cascade;
    starts = new Starts(cascade);
    paths = cascade.shape.paths();
    // Some optimum has a rank of at most N, and of at most the root of the number of constraints.
    int rank = Math.min(cascade.shape.antennas(), (int) Math.sqrt(paths) + 1);
    sdp = new LowRankSdp(paths, 1, cascade.shape.antennas(), rank);
    newton = new PhaseNewton(paths, cascade.shape.antennas());
    sdp.weight.addDiagonal(1);
    gram = Matrix.complex(rank, rank);
    solutionAdjoint = Matrix.complex(paths, rank);
    eigen = new HermitianEigen(rank, true);
    mixture = Matrix.complex(1, rank);
    draw = Matrix.complex(1, paths);
    channel = cascade.newChannels();
  }

  /** Solves the relaxation, and returns its value: no surface has a greater gain. */
  public double relax() {
    cascade.copyUser(0, sdp.factor);
    sdp.solution.zero();
    provenRankOne = newton.maximize(sdp.factor);
    if (provenRankOne) {
      Rows.add(sdp.solution, 0, 1, 0, newton.phases(), 0);
      return newton.value();
    }
    Coefficients start = starts.first();
    for (int path = 0; path < paths; path++) {
      boolean element = path < cascade.shape.elements();
      double size = element ? Math.sqrt(start.energy(0, path)) + Double.MIN_NORMAL : 1;
      sdp.solution.set(
          0, path, element ? start.re(0, path) / size : 1, element ? start.im(0, path) / size : 0);
    }
    sdp.spread(0.3);
    return sdp.maximize(TOLERANCE);
  }

  /** A checked dual bound on the relaxation last solved. */
  public double dualBound() {
    return sdp.upperBound();
  }

  /** The best phases recovered from the relaxation last solved. */
  public Coefficients recover(int randomizations) {
    Coefficients best = new Coefficients(cascade.shape.elements());
    if (provenRankOne) {
      write(newton.phases(), best);
      return best;
    }
    eigen.decompose(gram.setProduct(sdp.solution, solutionAdjoint.setAdjoint(sdp.solution)));
    Rows.add(mixture.zero(), 0, 1, 0, eigen.adjoint(), 0);
    double bestGain = gainOfMixture();
    write(draw, best);
    boolean rankOne = gram.columns == 1 || eigen.value(1) < RANK_ONE * eigen.largest();
    Random random = new Random(SEED);
    for (int i = 0; i < randomizations && !rankOne; i++) {
      for (int r = 0; r < mixture.columns; r++) {
        mixture.set(0, r, random.nextGaussian(), random.nextGaussian());
      }
      double gain = gainOfMixture();
      if (gain > bestGain) {
        bestGain = gain;
        write(draw, best);
      }
    }
    return best;
  }

  /** Leaves the phases of a mixture of V's rows in {@link #draw}. */
  private double gainOfMixture() {
    draw.setProduct(mixture, sdp.solution);
    for (int path = 0; path < paths; path++) {
      double size =
          Math.sqrt(draw.re[0][path] * draw.re[0][path] + draw.im[0][path] * draw.im[0][path]);
      draw.set(
          0, path, size > 0 ? draw.re[0][path] / size : 1, size > 0 ? draw.im[0][path] / size : 0);
    }
    return Rows.energy(channel.setProduct(draw, sdp.factor), 0);
  }

  /** Phases count from that of the last path, since a direct link's cannot be turned. */
  private void write(Matrix phases, Coefficients surface) {
    for (int m = 0; m < cascade.shape.elements(); m++) {
      surface.set(0, m, phases.re[0][m], phases.im[0][m]);
      surface.multiply(0, m, phases.re[0][paths - 1], -phases.im[0][paths - 1]);
    }
  }
}
