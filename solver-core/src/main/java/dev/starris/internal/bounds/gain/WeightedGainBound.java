package dev.starris.internal.bounds.gain;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.objective.Limits;
import dev.starris.internal.sdp.lowrank.LowRankSdp;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds from the greatest weighted gain s that any surface has, for channels scaled to target 1
 * and any weights μ &gt; 0.
 *
 * <ul>
 *   <li>Unicast, ignoring interference: Σ μ_k ‖h_k‖² ≤ s gives P ≥ (Σ √μ_k)² / s.
 *   <li>Multicast: (Σ_sides √(Σ_k μ_k |h_k w|²))² ≤ s ‖w‖² gives P ≥ (Σ_sides √(Σ_k μ_k))² / s.
 * </ul>
 */
public final class WeightedGainBound {
  /** Users beyond these sizes of F are left out, which only relaxes the problem. */
  private static final double MAX_COLUMNS = 128;

  private static final double MAX_ENTRIES = 1 << 20;

  private static final int MAX_ROUNDS = 12;
  private static final double TOLERANCE = 1e-7;
  private static final double STEP_DECAY = 0.85;

  private final Cascade cascade;
  private final Shape shape;
  private final boolean multicast;
  private final int[] users;
  private final SurfaceRows rows;
  private final LowRankSdp sdp;
  private final double[] weights;
  private final double[] sideWeights = new double[Shape.SIDES];
  private final Matrix channels;

  public WeightedGainBound(Cascade cascade, Scheme scheme) {
    this.cascade = cascade;
    shape = cascade.shape;
    multicast = shape.traffic() == Traffic.MULTICAST;
    int perSide = usersPerSide(shape);
    users =
        IntStream.range(0, shape.users())
            .filter(k -> k - shape.side(k) * shape.transmissionUsers() < perSide)
            .toArray();
    rows = new SurfaceRows(shape, scheme, multicast ? users.length : Shape.SIDES);
    int columns = users.length * shape.antennas();
    sdp =
        new LowRankSdp(
            rows.groups(),
            rows.groupSize(),
            columns,
            Math.min(multicast ? shape.antennas() : columns, 4));
    weights = new double[users.length];
    channels = cascade.newChannels();
  }

  private static int usersPerSide(Shape shape) {
    double fitting = Math.sqrt(MAX_ENTRIES / shape.paths() / shape.antennas());
    return Math.max(1, (int) Math.min(fitting, MAX_COLUMNS / shape.antennas()) / Shape.SIDES);
  }

  public double around(Candidate hint) {
    loadChannels();
    startAt(hint);
    double best = setWeights() / sdp.upperBound();
    sdp.spread(0.3);
    for (int round = 0;
        round < MAX_ROUNDS && best < hint.power() * (1 - Limits.CLOSE_ENOUGH);
        round++) {
      double needed = setWeights();
      double value = sdp.maximize(TOLERANCE);
      best = Math.max(best, needed / sdp.upperBound());
      if (rebalance(value, stepIn(round)) < Limits.CLOSE_ENOUGH) {
        break;
      }
    }
    return best > 0 ? best : 0;
  }

  /** The unicast users of one side take turns at winning the surface, unless the steps shrink. */
  private double stepIn(int round) {
    if (multicast) {
      return 1;
    }
    return users.length > shape.sides() ? 0.5 * StrictMath.pow(STEP_DECAY, round) : 0.5;
  }

  private void loadChannels() {
    for (int i = 0; i < users.length; i++) {
      int side = shape.side(users[i]);
      for (int path = 0; path < shape.paths(); path++) {
        double scale = rows.reaches(side, path) ? 1 / Math.sqrt(target(users[i])) : 0;
        cascade.copyPath(
            users[i],
            path,
            scale,
            sdp.factor,
            rows.row(side, path, place(i)),
            i * shape.antennas());
      }
    }
  }

  /** With one antenna, interference raises each unicast user's need by a known factor. */
  private double target(int user) {
    if (multicast || shape.antennas() > 1 || shape.noma()) {
      return cascade.targets[user];
    }
    double free = 1 + 1e-14;
    for (double target : cascade.targets) {
      free -= target / (1 + target);
    }
    return cascade.targets[user] / (1 + cascade.targets[user]) / free;
  }

  /** Takes the weights and the V for which the hint would be optimal. */
  private void startAt(Candidate hint) {
    cascade.channels(hint.coefficients(), channels);
    double[] multipliers = multicast ? Beamforming.multipliers(cascade, hint) : weights;
    Arrays.fill(sideWeights, 0);
    for (int i = 0; i < users.length; i++) {
      double cost =
          multicast
              ? multipliers[users[i]] + 1e-9 * hint.power()
              : target(users[i]) / Rows.energy(channels, users[i]);
      weights[i] = cost;
      sideWeights[shape.side(users[i])] += cost;
    }
    sdp.solution.zero();
    for (int i = 0; i < users.length; i++) {
      int side = shape.side(users[i]);
      double re = multicast ? Rows.innerRe(channels, users[i], hint.beams(), 0) : 1;
      double im = multicast ? Rows.innerIm(channels, users[i], hint.beams(), 0) : 0;
      double scale =
          multicast ? Math.sqrt(weights[i] / sideWeights[side] / (re * re + im * im)) : 1;
      rows.lift(hint.coefficients(), side, place(i), scale * re, -scale * im, sdp.solution);
      weights[i] *= multicast ? sideWeights[side] : weights[i];
    }
  }

  /** Writes S, and returns the least weighted gain that serves the users with power 1. */
  private double setWeights() {
    int antennas = shape.antennas();
    Arrays.fill(sideWeights, 0);
    for (int i = 0; i < users.length; i++) {
      sideWeights[shape.side(users[i])] += weights[i];
      for (int j = 0; j < users.length; j++) {
        for (int n = 0; n < antennas; n++) {
          sdp.weight.re[i * antennas + n][j * antennas + n] =
              multicast || i == j ? Math.sqrt(weights[i]) * Math.sqrt(weights[j]) : 0;
        }
      }
    }
    double root = rootOfNeed();
    return root * root;
  }

  /** Moves weight to the users who get less than their part; returns the mean squared mismatch. */
  private double rebalance(double value, double step) {
    double root = rootOfNeed();
    double mismatch = 0;
    for (int i = 0; i < users.length; i++) {
      double due = need(i) / root;
      double ratio =
          Math.max(0.25, Math.min(4, due * value / Math.max(received(i), Double.MIN_NORMAL)));
      mismatch += due * (ratio - 1) * (ratio - 1);
      weights[i] *= StrictMath.pow(ratio, step);
    }
    return mismatch;
  }

  private double rootOfNeed() {
    double root = 0;
    for (int i = 0; i < users.length; i++) {
      root += need(i);
    }
    return root;
  }

  private double need(int i) {
    return multicast
        ? weights[i] / Math.sqrt(sideWeights[shape.side(users[i])])
        : Math.sqrt(weights[i]);
  }

  /** The user's part of the relaxation's value. */
  private double received(int i) {
    Matrix image = sdp.image();
    Matrix weighted = sdp.weightedImage();
    double sum = 0;
    for (int r = 0; r < image.rows(); r++) {
      for (int c = i * shape.antennas(); c < (i + 1) * shape.antennas(); c++) {
        sum += image.re[r][c] * weighted.re[r][c] + image.im[r][c] * weighted.im[r][c];
      }
    }
    return sum;
  }

  private int place(int i) {
    return multicast ? i : shape.side(users[i]);
  }
}
