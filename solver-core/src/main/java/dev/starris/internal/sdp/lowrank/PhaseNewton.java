package dev.starris.internal.sdp.lowrank;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Maximises ⟨F F^H, X⟩ over X ⪰ 0 with a unit diagonal, where the optimum has rank one. X is then
 * c^H c for the phases c of v F^H, and the short row v maximises Σ |v F^H| − ‖v‖²/2. Newton's
 * method finds it. With Y = diag |v F^H|, the point is the optimum if F^H Y⁻¹ F ⪯ I.
 */
public final class PhaseNewton {
  private static final int MAX_ITERATIONS = 12;

  /** So many steps v ← c F come first. They are cheap, and ascend from anywhere. */
  private static final int GRADIENT_STEPS = 3;

  /** The relative gradient at the end, and a tenth of the gap that the proof allows. */
  private static final double TOLERANCE = 1e-10;

  private final Matrix adjoint;
  private final Matrix v;
  private final Matrix phases;

  /** The rows of F, each turned by its phase: real and imaginary parts of a column in turn. */
  private final Matrix parts;

  private final double[] weights;
  private final double[] weighted;
  private final double[] ones;

  /** The parts' Gram matrix under the weights Y⁻¹. */
  private final double[][] gram;

  private final double[] step;
  private final DMatrixRMaj stepColumn;
  private final DMatrixRMaj system;
  private final LinearSolverDense<DMatrixRMaj> cholesky;

  public PhaseNewton(int rows, int columns) {
    adjoint = Matrix.complex(columns, rows);
    v = Matrix.complex(1, columns);
    phases = Matrix.complex(1, rows);
    parts = new Matrix(2 * columns, rows, false);
    weights = new double[rows];
    weighted = new double[rows];
    ones = new double[rows];
    Arrays.fill(ones, 1);
    step = new double[2 * columns];
    gram = new double[step.length][step.length];
    stepColumn = DMatrixRMaj.wrap(step.length, 1, step);
    system = new DMatrixRMaj(step.length, step.length);
    cholesky = LinearSolverFactory_DDRM.chol(step.length);
  }

  /** Whether it found the optimum. If not, the optimum most likely has a higher rank. */
  public boolean maximize(Matrix factor) {
    adjoint.setAdjoint(factor);
    startAtStrongestRow(factor);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double energy = Rows.energy(v, 0);
      choosePhases(energy);
      for (int a = 0; a < step.length; a++) {
        step[a] = Vectors.dot(parts.re[a], ones, ones.length) - entry(a);
      }
      if (iteration >= GRADIENT_STEPS) {
        findGram();
        if (Vectors.dot(step, step, step.length) < TOLERANCE * TOLERANCE * energy) {
          return isOptimum();
        }
        if (!factorHessian(energy)) {
          return false;
        }
        cholesky.solve(stepColumn, stepColumn);
      }
      for (int n = 0; n < v.columns; n++) {
        v.set(0, n, v.re[0][n] + step[2 * n], v.im[0][n] + step[2 * n + 1]);
      }
    }
    return false;
  }

  /** The row c. */
  public Matrix phases() {
    return phases;
  }

  /** ‖c F‖². */
  public double value() {
    return Rows.energy(v, 0);
  }

  private void startAtStrongestRow(Matrix factor) {
    int strongest = 0;
    double greatest = 0;
    for (int m = 0; m < factor.rows(); m++) {
      double energy = Rows.energy(factor, m);
      if (energy > greatest) {
        greatest = energy;
        strongest = m;
      }
    }
    Rows.add(v.zero(), 0, 1, 0, factor, strongest);
  }

  private void choosePhases(double energy) {
    phases.setProduct(v, adjoint);
    double[] re = phases.re[0];
    double[] im = phases.im[0];
    for (int m = 0; m < weights.length; m++) {
      // The tiny part gives a row of zeros a phase.
      re[m] += 1e-30 * energy;
      weights[m] = 1 / Math.sqrt(re[m] * re[m] + im[m] * im[m]);
      re[m] *= weights[m];
      im[m] *= weights[m];
    }
    for (int n = 0; n < v.columns; n++) {
      double[] columnRe = adjoint.re[n];
      double[] columnIm = adjoint.im[n];
      double[] partRe = parts.re[2 * n];
      double[] partIm = parts.re[2 * n + 1];
      for (int m = 0; m < weights.length; m++) {
        partRe[m] = re[m] * columnRe[m] + im[m] * columnIm[m];
        partIm[m] = im[m] * columnRe[m] - re[m] * columnIm[m];
      }
    }
  }

  private void findGram() {
    for (int a = 0; a < step.length; a++) {
      double[] part = parts.re[a];
      for (int m = 0; m < weights.length; m++) {
        weighted[m] = weights[m] * part[m];
      }
      for (int b = 0; b <= a; b++) {
        gram[a][b] = Vectors.dot(weighted, parts.re[b], weighted.length);
        gram[b][a] = gram[a][b];
      }
    }
  }

  /** Factors minus the Hessian. Nothing depends on v's phase, so a step along it gets a cost. */
  private boolean factorHessian(double energy) {
    for (int a = 0; a < step.length; a++) {
      for (int b = 0; b < step.length; b++) {
        system.set(a, b, sign(a, b) * (entry(a ^ 1) * entry(b ^ 1) / energy - gram[a ^ 1][b ^ 1]));
      }
      system.add(a, a, 1);
    }
    return cholesky.setA(system);
  }

  /** In real form, F^H Y⁻¹ F is the Gram matrix of the parts plus that of j times the parts. */
  private boolean isOptimum() {
    for (int a = 0; a < step.length; a++) {
      for (int b = 0; b < step.length; b++) {
        system.set(a, b, -gram[a][b] - sign(a, b) * gram[a ^ 1][b ^ 1]);
      }
      system.add(a, a, 1 + 10 * TOLERANCE);
    }
    return !MatrixFeatures_DDRM.hasUncountable(system) && cholesky.setA(system);
  }

  private double entry(int a) {
    return a % 2 == 0 ? v.re[0][a / 2] : v.im[0][a / 2];
  }

  /** Multiplying by j exchanges each real part with its imaginary one, and negates one of them. */
  private static double sign(int a, int b) {
    return (a + b) % 2 == 0 ? 1 : -1;
  }
}
