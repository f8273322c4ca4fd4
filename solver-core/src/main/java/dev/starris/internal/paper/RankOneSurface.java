package dev.starris.internal.paper;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.sdp.problem.SdpPoint;
import java.util.Arrays;

/**
 * The surface of a subproblem in which each side's Q is conj(c) c^T. Apart from the penalty on
 * amplitudes, the subproblem sees c only through a few real <em>features</em>: each side's energy
 * ‖c‖², its overlap Re(c°^H c) with the centre, and its users' channels c^T H. Given a price for
 * each feature, the cheapest surface of the scheme is found element by element.
 */
final class RankOneSurface {
  /** The places of a side's first two features. Its users' channels follow. */
  static final int ENERGY = 0;

  static final int OVERLAP = 1;

  /** Keeps an element that no user hears from dividing by zero. */
  private static final double LEAST_PULL = 1e-150;

  private static final int MAX_SPLIT_STEPS = 50;

  /** By side: the place of its first feature. The last entry is the number of features. */
  final int[] offsets;

  private final LiftedSurface lifted;
  private final Side[] sides;

  /** A row for each phase and each split: how it moves the features, over its stiffness' root. */
  private final Matrix moves;

  RankOneSurface(LiftedSurface lifted, int[] featuresBySide) {
    this.lifted = lifted;
    sides = new Side[featuresBySide.length];
    offsets = new int[sides.length + 1];
    int angles = lifted.splitRows / lifted.rowsPerSplit;
    for (int s = 0; s < sides.length; s++) {
      sides[s] = new Side(lifted.paths[s].length, offsets[s], featuresBySide[s]);
      offsets[s + 1] = offsets[s] + featuresBySide[s];
      angles += lifted.paths[s].length;
    }
    moves = new Matrix(angles, offsets[sides.length], false);
  }

  /** Makes the real and imaginary parts of c^T H the features from the given place on. */
  void setChannel(int side, int place, Matrix h) {
    Matrix linear = sides[side].linear;
    for (int m = 0; m < h.rows(); m++) {
      for (int n = 0, f = place - offsets[side]; n < h.columns; n++, f += 2) {
        linear.set(m, f, h.re[m][n], h.im[m][n]);
        linear.set(m, f + 1, h.im[m][n], -h.re[m][n]);
      }
    }
  }

  /** Centres a side on the row c, with the penalty χ on amplitudes, and writes c's features. */
  void centreAt(int side, Matrix c, double binaryPenalty, double[] features) {
    Side own = sides[side];
    for (int m = 0; m < c.columns; m++) {
      double re = c.re[0][m];
      double im = c.im[0][m];
      own.linear.set(m, OVERLAP, re, -im);
      own.energyCosts[m] = lifted.amplitudeSlope(m, re * re + im * im) * binaryPenalty;
    }
    own.writeFeatures(c, features);
  }

  /** Becomes the cheapest surface at these prices, and writes its features. */
  void respond(double[] prices, double[] features) {
    for (Side side : sides) {
      side.choosePhases(prices);
    }
    for (int first = 0; first < lifted.splitRows; first += lifted.rowsPerSplit) {
      chooseSplit(first, first + lifted.rowsPerSplit);
    }
    for (Side side : sides) {
      side.writeFeatures(side.coefficients(), features);
    }
  }

  /** Writes Γ ⪰ 0: the features of the last response change by −Γ times a change of the prices. */
  void writeSensitivity(Matrix gamma) {
    moves.zero();
    int angle = 0;
    for (Side side : sides) {
      for (int m = 0; m < side.pulls.length; m++) {
        side.addMove(m, 0, Math.sqrt(side.amplitudes[m] / side.pulls[m]), moves.re[angle++]);
      }
    }
    for (int first = 0; first < lifted.splitRows; first += lifted.rowsPerSplit, angle++) {
      int end = first + lifted.rowsPerSplit;
      double t = sides[0].amplitudes[first];
      double r = sides[1].amplitudes[first];
      double stiffness =
          sum(sides[0].pulls, first, end) / t * r * r + sum(sides[1].pulls, first, end) / r * t * t;
      double scale = 1 / Math.sqrt(stiffness);
      for (int m = first; m < end; m++) {
        sides[0].addMove(m, -scale * r, 0, moves.re[angle]);
        sides[1].addMove(m, scale * t, 0, moves.re[angle]);
      }
    }
    gamma.setAdjointProduct(moves, moves);
  }

  /** Writes the last response and its equations' multipliers, for costs in the given unit. */
  void write(SdpPoint point, double costUnit) {
    for (int s = 0; s < sides.length; s++) {
      Side side = sides[s];
      lifted.setRankOne(s, side.c, point);
      for (int m = 0; m < side.pulls.length; m++) {
        double multiplier =
            side.energyPrice + side.energyCosts[m] - side.pulls[m] / (2 * side.amplitudes[m]);
        point.y()[lifted.equations[s][m]] = multiplier / costUnit;
      }
    }
  }

  /**
   * Minimises Σ (cost · a² − pull · a) over the two sides' amplitudes a, whose squares add up to 1.
   * Then a = pull / 2 (cost − y), and Newton's method on 1/‖a‖ approaches y from one side, as for a
   * trust region (Moré and Sorensen, SIAM J. Sci. Stat. Comput. 4(3), 1983).
   */
  private void chooseSplit(int first, int end) {
    double pullT = sum(sides[0].pulls, first, end) / 2;
    double pullR = sum(sides[1].pulls, first, end) / 2;
    double difference =
        (end - first) * (sides[0].energyPrice - sides[1].energyPrice)
            + (sum(sides[0].energyCosts, first, end) - sum(sides[1].energyCosts, first, end));
    double costT = Math.max(difference, 0);
    double costR = Math.max(-difference, 0);
    double shift = Math.max(pullT - costT, pullR - costR);
    double t = 0;
    double r = 0;
    for (int step = 0; step < MAX_SPLIT_STEPS; step++) {
      double inverseT = 1 / (costT + shift);
      double inverseR = 1 / (costR + shift);
      t = pullT * inverseT;
      r = pullR * inverseR;
      double square = t * t + r * r;
      if (!(square > 1 + 2e-15)) {
        break;
      }
      shift += (Math.sqrt(square) - 1) * square / (t * t * inverseT + r * r * inverseR);
    }
    Arrays.fill(sides[0].amplitudes, first, end, t);
    Arrays.fill(sides[1].amplitudes, first, end, r);
  }

  private static double sum(double[] values, int first, int end) {
    double sum = 0;
    for (int m = first; m < end; m++) {
      sum += values[m];
    }
    return sum;
  }

  /** One side's coefficients. At the present prices, one of amplitude a costs cost·a² − pull·a. */
  private static final class Side {
    /** Every feature but the energy is the real part of c^T times a column of this. */
    final Matrix linear;

    final Matrix c;
    final double[] energyCosts;
    final double[] pulls;
    final double[] amplitudes;
    double energyPrice;

    private final int offset;
    private final Matrix phases;
    private final Matrix image;

    Side(int rows, int offset, int features) {
      this.offset = offset;
      linear = Matrix.complex(rows, features);
      image = Matrix.complex(1, features);
      c = Matrix.complex(1, rows);
      phases = c.like();
      energyCosts = new double[rows];
      pulls = new double[rows];
      amplitudes = new double[rows];
      Arrays.fill(amplitudes, 1);
    }

    void choosePhases(double[] prices) {
      energyPrice = prices[offset + ENERGY];
      for (int m = 0; m < pulls.length; m++) {
        double re = 0;
        double im = 0;
        for (int f = OVERLAP; f < linear.columns; f++) {
          re += prices[offset + f] * linear.re[m][f];
          im += prices[offset + f] * linear.im[m][f];
        }
        pulls[m] = Math.sqrt(re * re + im * im) + LEAST_PULL;
        phases.set(0, m, -re / pulls[m], im / pulls[m]);
      }
    }

    Matrix coefficients() {
      for (int m = 0; m < pulls.length; m++) {
        c.set(0, m, amplitudes[m] * phases.re[0][m], amplitudes[m] * phases.im[0][m]);
      }
      return c;
    }

    void writeFeatures(Matrix row, double[] features) {
      System.arraycopy(image.setProduct(row, linear).re[0], 0, features, offset, linear.columns);
      features[offset + ENERGY] = Rows.energy(row, 0);
    }

    /** Adds the features' change when coefficient m moves outwards and sideways. */
    void addMove(int m, double outwards, double sideways, double[] change) {
      double re = outwards * phases.re[0][m] - sideways * phases.im[0][m];
      double im = outwards * phases.im[0][m] + sideways * phases.re[0][m];
      change[offset + ENERGY] += 2 * amplitudes[m] * outwards;
      for (int f = OVERLAP; f < linear.columns; f++) {
        change[offset + f] += re * linear.re[m][f] - im * linear.im[m][f];
      }
    }
  }
}
