package dev.starris.internal.sdp.lowrank;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.optim.SmoothFunction;
import dev.starris.internal.optim.SphereDescent;
import java.util.SplittableRandom;

/**
 * Maximises ⟨F S F^H, X⟩ over X ⪰ 0 whose diagonal adds up to 1 within each group of rows, for a
 * narrow F. It searches a factor X = V^H V of a few rows (Burer and Monteiro, Math. Program. 95(2),
 * 2003), at a cost linear in the size of X, and checks a dual point in the space of F's columns.
 */
public final class LowRankSdp {
  private static final long SEED = 0x4C52L;

  /** F. */
  public final Matrix factor;

  /** S, Hermitian. */
  public final Matrix weight;

  /** V: a start, then the solution. */
  public final Matrix solution;

  private final int groups;
  private final int groupSize;
  private final Matrix adjoint;
  private final Matrix image;
  private final Matrix weighted;
  private final Matrix slope;
  private final Matrix scaled;
  private final Matrix small;
  private final FormLimit formLimit;
  private final SphereDescent spheres;
  private final SmoothFunction objective = this::evaluate;
  private final double[] unit;
  private final double[] multipliers;
  private double scale;

  public LowRankSdp(int groups, int groupSize, int columns, int rank) {
    this.groups = groups;
    this.groupSize = groupSize;
    int rows = groups * groupSize;
    factor = Matrix.complex(rows, columns);
    scaled = factor.like();
    adjoint = Matrix.complex(columns, rows);
    solution = Matrix.complex(rank, rows);
    slope = solution.like();
    image = Matrix.complex(rank, columns);
    weighted = image.like();
    weight = Matrix.complex(columns, columns);
    small = weight.like();
    formLimit = new FormLimit(columns);
    unit = new double[2 * rank * rows];
    spheres = new SphereDescent(unit.length);
    multipliers = new double[groups];
  }

  /** Disturbs V, since a descent cannot raise the rank of a start. */
  public void spread(double amount) {
    SplittableRandom random = new SplittableRandom(SEED);
    for (int r = 0; r < solution.rows(); r++) {
      for (int i = 0; i < solution.columns; i++) {
        solution.re[r][i] += amount * (random.nextDouble() - 0.5);
        solution.im[r][i] += amount * (random.nextDouble() - 0.5);
      }
    }
  }

  /** Improves V until a step promises less than the relative tolerance, and returns its value. */
  public double maximize(double tolerance) {
    adjoint.setAdjoint(factor);
    pack(solution, 1, unit);
    SphereDescent.normalize(unit, groups, unit.length / groups);
    unpack(unit);
    findSlope();
    scale = 1 / readMultipliers();
    spheres.minimize(objective, unit, groups, unit.length / groups, 0, tolerance);
    unpack(unit);
    return findSlope();
  }

  /** V F, after {@link #maximize} or {@link #upperBound}. */
  public Matrix image() {
    return image;
  }

  /** V F S, likewise. */
  public Matrix weightedImage() {
    return weighted;
  }

  /**
   * No feasible X has a greater value, whatever V is. V only suggests the multipliers for a {@link
   * FormLimit}.
   */
  public double upperBound() {
    adjoint.setAdjoint(factor);
    findSlope();
    double floor = 1e-9 * readMultipliers() / groups + 1e-150;
    double sum = 0;
    scaled.set(factor);
    for (int g = 0; g < groups; g++) {
      sum += multipliers[g] + floor;
      for (int i = g * groupSize; i < (g + 1) * groupSize; i++) {
        scaled.scaleRow(i, 1 / (multipliers[g] + floor));
      }
    }
    return sum * formLimit.of(small.setProduct(adjoint, scaled), weight);
  }

  private double evaluate(double[] point, double[] gradient) {
    unpack(point);
    double value = findSlope();
    pack(slope, -2 * scale, gradient);
    return -scale * value;
  }

  /** Returns the value, and leaves half its gradient in {@link #slope}. */
  private double findSlope() {
    slope.setProduct(weighted.setProduct(image.setProduct(solution, factor), weight), adjoint);
    return image.dot(weighted);
  }

  /** At a stationary point, a group's multiplier is the length of its slope. Returns their sum. */
  private double readMultipliers() {
    double sum = 0;
    for (int g = 0; g < groups; g++) {
      double square = 0;
      for (int r = 0; r < slope.rows(); r++) {
        for (int i = g * groupSize; i < (g + 1) * groupSize; i++) {
          square += slope.re[r][i] * slope.re[r][i] + slope.im[r][i] * slope.im[r][i];
        }
      }
      multipliers[g] = Math.sqrt(square);
      sum += multipliers[g];
    }
    return sum;
  }

  /** Column by column, so that each group's entries are adjacent. */
  private static void pack(Matrix matrix, double factor, double[] numbers) {
    int stride = 2 * matrix.rows();
    for (int r = 0; r < matrix.rows(); r++) {
      for (int i = 0; i < matrix.columns; i++) {
        numbers[i * stride + 2 * r] = factor * matrix.re[r][i];
        numbers[i * stride + 2 * r + 1] = factor * matrix.im[r][i];
      }
    }
  }

  private void unpack(double[] numbers) {
    int stride = 2 * solution.rows();
    for (int r = 0; r < solution.rows(); r++) {
      for (int i = 0; i < solution.columns; i++) {
        solution.re[r][i] = numbers[i * stride + 2 * r];
        solution.im[r][i] = numbers[i * stride + 2 * r + 1];
      }
    }
  }
}
