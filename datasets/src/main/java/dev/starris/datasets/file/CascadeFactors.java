package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.ejml.data.ZMatrixRMaj;

/**
 * Splits the users' cascaded channels {@code H_k = diag(conj v_k) G} into a G and the v_k. Row m of
 * every H_k is a multiple of row m of G, so the strongest of them serves as that row. The factors
 * are not those that the file was made from, but they give the same products, and so the same
 * received signals.
 */
final class CascadeFactors {
  /** The share of a row's norm that rounding may leave unexplained: five significant digits. */
  private static final double MAX_RESIDUAL = 1e-4;

  private final ZMatrixRMaj g;
  private final ZMatrixRMaj v;

  /**
   * Factors one realization.
   *
   * @param cascades M×N for each user
   * @param realization its number, for a refusal
   */
  CascadeFactors(List<ZMatrixRMaj> cascades, long realization) {
    g = cascades.get(0).createLike();
    v = new ZMatrixRMaj(cascades.size(), g.numRows);
    for (int m = 0; m < g.numRows; m++) {
      int element = m;
      ZMatrixRMaj strongest =
          Collections.max(cascades, Comparator.comparingDouble(h -> power(h, element)));
      System.arraycopy(
          strongest.data, g.getIndex(m, 0), g.data, g.getIndex(m, 0), g.getRowStride());
      for (int user = 0; user < cascades.size(); user++) {
        double residual = project(cascades.get(user), user, m);
        if (residual > MAX_RESIDUAL) {
          throw refusal(realization, m, residual);
        }
      }
    }
  }

  ZMatrixRMaj g() {
    return g;
  }

  /** A row for each user. */
  ZMatrixRMaj v() {
    return v;
  }

  /** Sets the user's entry of v by least squares, and returns the share of the row that is left. */
  private double project(ZMatrixRMaj h, int user, int m) {
    double power = power(h, m);
    if (power == 0) {
      return 0;
    }
    double real = 0;
    double imaginary = 0;
    for (int n = 0; n < g.numCols; n++) {
      real += g.getReal(m, n) * h.getReal(m, n) + g.getImag(m, n) * h.getImag(m, n);
      imaginary += g.getImag(m, n) * h.getReal(m, n) - g.getReal(m, n) * h.getImag(m, n);
    }
    double reference = power(g, m);
    v.set(user, m, real / reference + 0.0, imaginary / reference + 0.0);
    double explained = (real * v.getReal(user, m) + imaginary * v.getImag(user, m)) / power;
    return Math.sqrt(Math.max(0, 1 - explained));
  }

  private static double power(ZMatrixRMaj matrix, int row) {
    double sum = 0;
    for (int i = row * matrix.getRowStride(); i < (row + 1) * matrix.getRowStride(); i++) {
      sum += matrix.data[i] * matrix.data[i];
    }
    return sum;
  }

  private static BadInputException refusal(long realization, int element, double residual) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "the cascaded channels are not diag(conj v_k) G with one G for all users: in realization"
                + " %d, the users' rows for element %d (both counted from 0) are %.2g%% off being"
                + " proportional. Check channels.cascaded.axes. Estimates with noise do not factor,"
                + " and nor do channels with a direct link as one more row: save G and v instead",
            realization,
            element,
            100 * residual));
  }
}
