package dev.starris.internal.sdp.quadratic;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SparseTerm;

/**
 * A basis U of one block in which linearised complementarity is diagonal: dZ_ij + θ_ij dX_ij is
 * given. It also maps Hermitian matrices to orthonormal real coordinates in that basis: the upper
 * triangle row by row, with √2 Re and √2 Im for each entry off the diagonal.
 */
public final class Eigenframe {
  private static final double ROOT_TWO = Math.sqrt(2);

  public final int n;
  public final HermitianEigen eigen;

  /** The upper triangle of θ. */
  public final double[][] theta;

  private final Matrix top;
  private final Matrix scratch;
  private int movingRows;

  Eigenframe(Block block) {
    n = block.size;
    top = block.newMatrix();
    scratch = block.newMatrix();
    eigen = new HermitianEigen(n, top.complex);
    theta = new double[n][n];
    movingRows = n;
  }

  /** Declares dX_ij = 0 where both i and j are at least {@code count}; these get no coordinates. */
  void moveOnlyRows(int count) {
    movingRows = count;
  }

  int movingRows() {
    return movingRows;
  }

  /** The number of coordinates. A real block has size 1 here, so the count holds for it too. */
  int dimension() {
    return movingRows * (2 * n - movingRows);
  }

  /** Writes the coordinates of a matrix from the offset on. */
  void toCoordinates(Matrix matrix, double[] coordinates, int offset) {
    scratch.useRows(movingRows).setProduct(eigen.adjoint(), matrix);
    top.useRows(movingRows).setProduct(scratch, eigen.vectors());
    int c = offset;
    for (int i = 0; i < movingRows; i++) {
      coordinates[c++] = top.re[i][i];
      for (int j = i + 1; j < n; j++) {
        coordinates[c++] = ROOT_TWO * top.re[i][j];
        coordinates[c++] = ROOT_TWO * top.im[i][j];
      }
    }
  }

  /** The inverse of {@link #toCoordinates}. */
  void toMatrix(double[] coordinates, int offset, Matrix matrix) {
    top.useRows(movingRows).zero();
    int c = offset;
    for (int i = 0; i < movingRows; i++) {
      top.re[i][i] = coordinates[c++];
      for (int j = i + 1; j < n; j++) {
        top.re[i][j] = ROOT_TWO * coordinates[c++];
        top.im[i][j] = ROOT_TWO * coordinates[c++];
      }
    }
    scratch.useRows(movingRows).setProduct(top, eigen.adjoint());
    matrix.setAdjointProduct(eigen.adjoint(), scratch).symmetrize();
  }

  /** Writes θ for each coordinate from the offset on. */
  void thetaByCoordinate(double[] values, int offset) {
    int c = offset;
    for (int i = 0; i < movingRows; i++) {
      values[c++] = theta[i][i];
      for (int j = i + 1; j < n; j++) {
        values[c++] = theta[i][j];
        values[c++] = theta[i][j];
      }
    }
  }

  /**
   * The linear map E → F E F^H, from the small frame's coordinates to this one's, with F given in
   * the two bases. Adds factor times its matrix to the table, at the given corner.
   */
  void addCongruence(
      double factor, Matrix f, Eigenframe small, double[][] table, int firstRow, int firstColumn) {
    int row = firstRow;
    for (int i = 0; i < movingRows; i++) {
      addEntryOfCongruence(factor, f, i, i, small, table[row], table[row], firstColumn);
      row++;
      for (int j = i + 1; j < n; j++, row += 2) {
        addEntryOfCongruence(
            ROOT_TWO * factor, f, i, j, small, table[row], table[row + 1], firstColumn);
      }
    }
  }

  /** Entry (i, j) of F E F^H for each basis matrix E. Its imaginary part is 0 if i = j. */
  private static void addEntryOfCongruence(
      double factor,
      Matrix f,
      int i,
      int j,
      Eigenframe small,
      double[] real,
      double[] imaginary,
      int firstColumn) {
    double[] xRe = f.re[i];
    double[] xIm = f.im[i];
    double[] yRe = f.re[j];
    double[] yIm = f.im[j];
    double offFactor = factor / ROOT_TWO;
    int c = firstColumn;
    for (int a = 0; a < small.movingRows; a++) {
      real[c] += factor * (xRe[a] * yRe[a] + xIm[a] * yIm[a]);
      imaginary[c++] += factor * (xIm[a] * yRe[a] - xRe[a] * yIm[a]);
      for (int b = a + 1; b < small.n; b++) {
        double upperRe = xRe[a] * yRe[b] + xIm[a] * yIm[b];
        double upperIm = xIm[a] * yRe[b] - xRe[a] * yIm[b];
        double lowerRe = xRe[b] * yRe[a] + xIm[b] * yIm[a];
        double lowerIm = xIm[b] * yRe[a] - xRe[b] * yIm[a];
        real[c] += offFactor * (upperRe + lowerRe);
        imaginary[c++] += offFactor * (upperIm + lowerIm);
        real[c] += offFactor * (lowerIm - upperIm);
        imaginary[c++] += offFactor * (upperRe - lowerRe);
      }
    }
  }

  /** Adds the coordinates of a sparse matrix to one column of the table. */
  void addSparse(SparseTerm term, double[][] table, int firstRow, int column) {
    Matrix u = eigen.vectors();
    for (int e = 0; e < term.count; e++) {
      int p = term.rows[e];
      int q = term.columns[e];
      int row = firstRow;
      for (int i = 0; i < movingRows; i++) {
        double re = u.re[p][i] * term.re[e] + u.imaginary(p, i) * term.im[e];
        double im = u.re[p][i] * term.im[e] - u.imaginary(p, i) * term.re[e];
        table[row++][column] += re * u.re[q][i] - im * u.imaginary(q, i);
        for (int j = i + 1; j < n; j++) {
          table[row++][column] += ROOT_TWO * (re * u.re[q][j] - im * u.im[q][j]);
          table[row++][column] += ROOT_TWO * (re * u.im[q][j] + im * u.re[q][j]);
        }
      }
    }
  }
}
