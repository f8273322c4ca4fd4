package dev.starris.internal.paper;

import static dev.starris.internal.paper.RankOneRate.turned;
import static dev.starris.internal.paper.RankOneSurface.ENERGY;
import static dev.starris.internal.paper.RankOneSurface.OVERLAP;

import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.EquilibratedLu;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.quadratic.RankOneCheck;
import java.util.Arrays;
import java.util.List;

/**
 * A shortcut for one convex subproblem of the paper's algorithms. Its optimal matrices nearly
 * always have rank one, so this class looks for the vectors behind them, by Newton's method on the
 * conditions for an optimum. {@link RankOneCheck} then tells whether they are the optimum.
 *
 * <p>The subproblem sees the surface only through a few numbers, such as the users' channels, which
 * {@link RankOneSurface} calls features. The Lagrangian's slope in a feature acts as its price, and
 * at given prices the best surface has a closed form. So the unknowns are only the features, the
 * beams and the users' multipliers, and their number does not grow with the surface.
 */
final class RankOneNewton {
  private static final int MAX_ITERATIONS = 40;

  /** The error after a relative step this short is about its square. */
  private static final double LAST_STEP = 1e-5;

  private static final double LONGEST_STEP = 0.3;

  /** No multiplier falls below this share of their sum, so that it can rise again. */
  private static final double LEAST_SHARE = 1e-14;

  private final LiftedSurface lifted;
  private final List<Block> beams;
  private final RankOneSurface surface;
  private final RankOneRate[] rates;
  private final int features;
  private final int variables;
  private final Matrix[] sideRows;
  private final Matrix beamRow;
  private final double[] centreEnergies;

  /** The features, the beams, and the multipliers for costs in units of power. */
  private final double[] x;

  private final double[] step;
  private final double[] gradient;
  private final double[] values;

  /** The derivatives of {@link #gradient} in all unknowns. */
  private final Matrix hessian;

  private final Matrix sensitivity;
  private final Matrix jacobian;
  private final EquilibratedLu lu;

  RankOneNewton(Shape shape, LiftedSurface lifted, List<Block> beams, RateConstraint[] users) {
    this.lifted = lifted;
    this.beams = beams;
    int[] counts = new int[shape.sides()];
    Arrays.fill(counts, OVERLAP + 1);
    int[] places = new int[users.length];
    for (int k = 0; k < users.length; k++) {
      places[k] = counts[shape.side(k)];
      counts[shape.side(k)] += 2 * shape.antennas();
    }
    surface = new RankOneSurface(lifted, counts);
    features = surface.offsets[counts.length];
    variables = features + 2 * shape.antennas() * beams.size();
    rates = new RankOneRate[users.length];
    for (int k = 0; k < users.length; k++) {
      int offset = surface.offsets[shape.side(k)];
      rates[k] =
          new RankOneRate(users[k].quadratic, shape.side(k), offset, offset + places[k], features);
    }
    sideRows =
        Arrays.stream(lifted.blocks)
            .map(block -> Matrix.complex(1, block.size))
            .toArray(Matrix[]::new);
    beamRow = Matrix.complex(1, shape.antennas());
    centreEnergies = new double[counts.length];
    x = new double[variables + users.length];
    step = new double[x.length];
    gradient = new double[variables];
    values = new double[users.length];
    hessian = new Matrix(variables, x.length, false);
    sensitivity = new Matrix(features, features, false);
    jacobian = new Matrix(x.length, x.length, false);
    lu = new EquilibratedLu(x.length);
  }

  /** Whether the features are so few that a step costs less than one on the whole matrices. */
  static boolean pays(Shape shape) {
    return shape.users() * shape.antennas() <= 2 * shape.paths();
  }

  /** Reads the constraints' channels again. */
  void load() {
    for (RankOneRate rate : rates) {
      rate.load();
      surface.setChannel(rate.side, rate.channel, rate.quadratic.map);
    }
  }

  /**
   * Moves the point from the subproblem's centre to a stationary point. False leaves it as it was:
   * either the centre's rank is above one, or the steps did not converge.
   */
  boolean solve(SdpPoint point, double rankPenalty, double binaryPenalty, double costUnit) {
    if (!centreAt(point, binaryPenalty, costUnit)) {
      return false;
    }
    double length = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      differentiate(rankPenalty);
      surface.respond(gradient, step);
      if (length <= LAST_STEP) {
        write(point, costUnit);
        return true;
      }
      length = findStep() ? move() : Double.NaN;
      if (!Double.isFinite(length)) {
        return false;
      }
    }
    return false;
  }

  private boolean centreAt(SdpPoint point, double binaryPenalty, double costUnit) {
    for (int side = 0; side < sideRows.length; side++) {
      if (!RankOneCheck.factor(point.x(lifted.blocks[side]), sideRows[side])) {
        return false;
      }
      surface.centreAt(side, sideRows[side], binaryPenalty, x);
      centreEnergies[side] = Rows.energy(sideRows[side], 0);
    }
    for (int j = 0, place = features; j < beams.size(); j++) {
      if (!RankOneCheck.factor(point.x(beams.get(j)), beamRow)) {
        return false;
      }
      for (int n = 0; n < beamRow.columns; n++) {
        x[place++] = beamRow.re[0][n];
        x[place++] = beamRow.im[0][n];
      }
    }
    for (int k = 0; k < rates.length; k++) {
      rates[k].centreAt(x);
      x[variables + k] = Math.max(costUnit * rates[k].quadratic.multiplier(point), LEAST_SHARE);
    }
    return true;
  }

  /**
   * Finds the Lagrangian's derivatives, and leaves the constraints' in the Jacobian's last rows.
   */
  private void differentiate(double rankPenalty) {
    hessian.useRows(variables).zero();
    Arrays.fill(gradient, 0);
    for (int side = 0; side < centreEnergies.length; side++) {
      // The penalty's tangent is η (‖c‖² − |c°^H c|² / ‖c°‖²).
      int overlap = surface.offsets[side] + OVERLAP;
      gradient[surface.offsets[side] + ENERGY] = rankPenalty;
      hessian.re[overlap][overlap] = -2 * rankPenalty / centreEnergies[side];
      gradient[overlap] = hessian.re[overlap][overlap] * x[overlap];
    }
    for (int i = features; i < variables; i++) {
      gradient[i] = 2 * x[i];
      hessian.re[i][i] = 2;
    }
    for (int k = 0; k < rates.length; k++) {
      double[] slopes = jacobian.re[variables + k];
      Arrays.fill(slopes, 0);
      values[k] = rates[k].differentiate(x, x[variables + k], slopes, hessian.re);
      for (int i = 0; i < variables; i++) {
        gradient[i] += x[variables + k] * slopes[i];
        hessian.re[i][variables + k] = slopes[i];
      }
    }
  }

  /** On entry, the step begins with the features of the best surface at the present prices. */
  private boolean findStep() {
    surface.writeSensitivity(sensitivity);
    jacobian.useRows(features).setProduct(sensitivity, hessian.useRows(features)).addDiagonal(1);
    Vectors.add(step, -1, x, features);
    for (int i = features; i < variables; i++) {
      System.arraycopy(hessian.re[i], 0, jacobian.re[i], 0, x.length);
      step[i] = -gradient[i];
    }
    fixBeamPhases();
    for (int k = 0, i = variables; k < rates.length; k++, i++) {
      // The step takes a broken constraint to 0, and otherwise its slack times its multiplier.
      jacobian.re[i][i] = Math.min(values[k], 0) / x[i];
      step[i] = -values[k];
    }
    if (!lu.factor(jacobian, x.length)) {
      return false;
    }
    lu.solve(step);
    return true;
  }

  /** Nothing depends on a beam's phase, so a step along it is given a cost. */
  private void fixBeamPhases() {
    int width = 2 * beamRow.columns;
    for (int beam = features; beam < variables; beam += width) {
      double weight = multiplierSum() / Vectors.energy(x, beam, width);
      for (int a = 0; a < width; a++) {
        for (int b = 0; b < width; b++) {
          jacobian.re[beam + a][beam + b] += weight * turned(x, beam, a) * turned(x, beam, b);
        }
      }
    }
  }

  /** Takes as much of the step as is safe, and returns the relative length of the whole. */
  private double move() {
    double length = relativeStep(features, variables);
    for (int side = 0; side < centreEnergies.length; side++) {
      int first = surface.offsets[side];
      length = Math.max(length, relativeStep(first, first + OVERLAP + 1));
    }
    for (RankOneRate rate : rates) {
      length = Math.max(length, relativeStep(rate.channel, rate.channel + 2 * beamRow.columns));
    }
    double taken = Math.min(1, LONGEST_STEP / length);
    Vectors.add(x, taken, step, variables);
    double sum = multiplierSum();
    for (int i = variables; i < x.length; i++) {
      // A multiplier that heads for 0 must stay positive, and gains speed as it falls.
      double least = Math.max(x[i] * Math.min(0.2, 10 * x[i] / sum), LEAST_SHARE * sum);
      x[i] = Math.max(x[i] + taken * step[i], least);
      length = Math.max(length, Math.abs(step[i]) / sum);
    }
    return length;
  }

  private double relativeStep(int first, int end) {
    return Math.sqrt(
        Vectors.energy(step, first, end - first) / Vectors.energy(x, first, end - first));
  }

  private double multiplierSum() {
    double sum = 0;
    for (int i = variables; i < x.length; i++) {
      sum += x[i];
    }
    return sum;
  }

  private void write(SdpPoint point, double costUnit) {
    surface.write(point, costUnit);
    for (int j = 0, place = features; j < beams.size(); j++) {
      for (int n = 0; n < beamRow.columns; n++, place += 2) {
        beamRow.set(0, n, x[place], x[place + 1]);
      }
      point.x(beams.get(j)).setAdjointProduct(beamRow, beamRow);
    }
    for (int k = 0; k < rates.length; k++) {
      double multiplier = x[variables + k] / costUnit;
      rates[k].quadratic.setMultiplier(point, multiplier, -values[k] > multiplier ? -values[k] : 0);
    }
  }
}
