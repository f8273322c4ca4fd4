package dev.starris.datasets.fading;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Correlates independent scatter across a surface, so that elements d wavelengths apart have the
 * correlation sinc(2d) (Björnson and Sanguinetti, IEEE Wireless Commun. Lett., 2021).
 */
final class IsotropicScatter {
  /** The eigenvalues take cubic time: seconds at this size, and many minutes at 4096. */
  static final int MAX_ELEMENTS = 1024;

  private static final int MAX_KEPT = 16;

  private record Surface(int elements, SurfaceGrid grid) {}

  /** Shared by all threads and points, which would otherwise each pay for the same eigenvalues. */
  private static final Map<Surface, IsotropicScatter> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private final DMatrixRMaj root;

  private IsotropicScatter(Surface surface) {
    root = squareRoot(correlation(surface.elements(), surface.grid()));
  }

  static synchronized IsotropicScatter of(int elements, SurfaceGrid grid) {
    IsotropicScatter scatter =
        KEPT.computeIfAbsent(new Surface(elements, grid), IsotropicScatter::new);
    if (KEPT.size() > MAX_KEPT) {
      KEPT.remove(KEPT.keySet().iterator().next());
    }
    return scatter;
  }

  /** Takes and gives equally many numbers for each element, one element after the other. */
  double[] correlate(double[] independent) {
    int width = independent.length / root.numRows;
    DMatrixRMaj correlated = new DMatrixRMaj(root.numRows, width);
    CommonOps_DDRM.mult(root, DMatrixRMaj.wrap(root.numRows, width, independent), correlated);
    return correlated.data;
  }

  private static DMatrixRMaj correlation(int elements, SurfaceGrid grid) {
    DMatrixRMaj matrix = CommonOps_DDRM.identity(elements);
    for (int m = 0; m < elements; m++) {
      for (int n = 0; n < m; n++) {
        int across = m % grid.columns() - n % grid.columns();
        int up = m / grid.columns() - n / grid.columns();
        double angle = 2 * Math.PI * grid.spacing() * Math.sqrt(across * across + up * up);
        double sinc = StrictMath.sin(angle) / angle;
        matrix.set(m, n, sinc);
        matrix.set(n, m, sinc);
      }
    }
    return matrix;
  }

  /**
   * The symmetric root, which does not depend on how the eigenvectors were chosen. The matrix is
   * too close to singular for Cholesky's method, and rounding leaves some eigenvalues below 0.
   */
  private static DMatrixRMaj squareRoot(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(matrix)) {
      throw new IllegalStateException("the correlation's eigenvalues did not converge");
    }
    DMatrixRMaj factor = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      double scale = Math.sqrt(Math.sqrt(Math.max(0, eigen.getEigenvalue(i).real)));
      DMatrixRMaj vector = eigen.getEigenVector(i);
      for (int m = 0; m < size; m++) {
        factor.set(m, i, scale * vector.get(m));
      }
    }
    DMatrixRMaj root = new DMatrixRMaj(size, size);
    CommonOps_DDRM.multOuter(factor, root);
    return root;
  }
}
