package dev.starris.benchmarks;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.hessenberg.TridiagonalDecompositionHouseholder_ZDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;

/**
 * EJML has no eigensolver for Hermitian matrices. This one joins the parts that it has: the complex
 * reduction to a tridiagonal matrix, and the QR algorithm for a real one.
 */
final class EjmlEigen {
  private final int n;
  private final TridiagonalDecompositionHouseholder_ZDRM reduction =
      new TridiagonalDecompositionHouseholder_ZDRM();
  private final SymmetricQREigenHelper_DDRM state = new SymmetricQREigenHelper_DDRM();
  private final SymmetricQrAlgorithm_DDRM algorithm = new SymmetricQrAlgorithm_DDRM(state);
  private final ZMatrixRMaj work;
  private final ZMatrixRMaj reflections;
  private final ZMatrixRMaj tridiagonalVectors;
  private final ZMatrixRMaj vectors;
  private final DMatrixRMaj rotations;
  private final double[] diagonal;
  private final double[] offDiagonal;

  EjmlEigen(int n) {
    this.n = n;
    // EJML 0.46 keeps a buffer that is too short for n = 2, unless it has seen a larger matrix.
    reduction.init(new ZMatrixRMaj(n + 1, n + 1));
    work = new ZMatrixRMaj(n, n);
    reflections = work.copy();
    tridiagonalVectors = work.copy();
    vectors = work.copy();
    rotations = new DMatrixRMaj(n, n);
    diagonal = new double[n];
    offDiagonal = new double[n];
  }

  /** Finds all eigenpairs. Returns the leading value times the size of its vector's last entry. */
  double decompose(ZMatrixRMaj a) {
    work.setTo(a);
    reduction.decompose(work);
    reduction.getQ(reflections, false);
    ZMatrixRMaj t = reduction.getQT();
    for (int i = 0; i < n; i++) {
      diagonal[i] = t.getReal(i, i);
      offDiagonal[i] = i + 1 < n ? size(t.getReal(i, i + 1), t.getImag(i, i + 1)) : 0;
    }
    CommonOps_DDRM.setIdentity(rotations);
    state.init(diagonal, offDiagonal, n);
    state.setQ(rotations);
    algorithm.process(n, null, null);
    // These phases make the tridiagonal matrix real.
    double re = 1;
    double im = 0;
    int leading = 0;
    for (int i = 0; i < n; i++) {
      if (i > 0) {
        double entryRe = t.getReal(i - 1, i);
        double entryIm = t.getImag(i - 1, i);
        double size = size(entryRe, entryIm);
        double turned = size > 0 ? (re * entryRe + im * entryIm) / size : re;
        im = size > 0 ? (im * entryRe - re * entryIm) / size : im;
        re = turned;
      }
      for (int j = 0; j < n; j++) {
        tridiagonalVectors.set(i, j, re * rotations.get(j, i), im * rotations.get(j, i));
      }
      leading = algorithm.getEigenvalue(i) > algorithm.getEigenvalue(leading) ? i : leading;
    }
    CommonOps_ZDRM.mult(reflections, tridiagonalVectors, vectors);
    return algorithm.getEigenvalue(leading)
        * size(vectors.getReal(n - 1, leading), vectors.getImag(n - 1, leading));
  }

  static double size(double re, double im) {
    return Math.sqrt(re * re + im * im);
  }
}
