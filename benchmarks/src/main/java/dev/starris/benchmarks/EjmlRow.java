package dev.starris.benchmarks;

import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.RealCholesky;
import dev.starris.internal.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * The core's own linear algebra beside EJML's, at sizes that the solvers use. Each library works in
 * its own storage, so no conversion is timed. Both sides return the same number from their result.
 */
final class EjmlRow {
  /** A batch of calls takes about so many multiplications, which hides the clock's own cost. */
  private static final int BATCH = 100_000;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<String> names = new ArrayList<>();
  private final List<Integer> calls = new ArrayList<>();

  /** Ours and EJML's in turn. */
  private final List<DoubleSupplier> batches = new ArrayList<>();

  private EjmlRow() {}

  static void run() {
    EjmlRow row = new EjmlRow();
    List.of(2, 10, 50).forEach(n -> row.complexProduct(n, n, n));
    row.complexProduct(2, 50, 50);
    row.complexProduct(50, 50, 2);
    List.of(12, 100).forEach(row::realProduct);
    List.of(4, 100, 500).forEach(row::realCholesky);
    List.of(2, 10, 50).forEach(row::hermitianEigen);
    List.of(10, 100).forEach(row::symmetricEigen);
    List.of(10, 50).forEach(row::adjoint);
    List.of(40, 4000).forEach(row::innerProduct);
    List.of(40, 4000).forEach(row::vectorSum);
    double[] seconds = Stopwatch.secondsOfEach(row.batches);
    for (int i = 0; i < row.names.size(); i++) {
      int count = row.calls.get(i);
      Report.speedUp(row.names.get(i), seconds[2 * i] / count, "EJML", seconds[2 * i + 1] / count);
    }
  }

  private void complexProduct(int rows, int inner, int columns) {
    Matrix a = draw(rows, inner, true);
    Matrix b = draw(inner, columns, true);
    Matrix c = Matrix.complex(rows, columns);
    ZMatrixRMaj left = complex(a);
    ZMatrixRMaj right = complex(b);
    ZMatrixRMaj product = complex(c);
    add(
        "complex product, " + rows + "x" + inner + "x" + columns,
        rows * inner * columns,
        () -> c.setProduct(a, b).im[1][1],
        () -> {
          CommonOps_ZDRM.mult(left, right, product);
          return product.getImag(1, 1);
        });
  }

  private void realProduct(int n) {
    Matrix a = draw(n, n, false);
    Matrix c = a.like();
    DMatrixRMaj factor = real(a);
    DMatrixRMaj product = real(c);
    add(
        "real product, " + n,
        n * n * n,
        () -> c.setProduct(a, a).re[1][1],
        () -> CommonOps_DDRM.mult(factor, factor, product).get(1, 1));
  }

  /** Ours begins at the last row, so EJML gets the matrix in reverse order. */
  private void realCholesky(int n) {
    Matrix a = definite(n, false);
    RealCholesky ours = new RealCholesky(n);
    DMatrixRMaj given = real(reversed(a));
    DMatrixRMaj work = given.copy();
    var theirs = DecompositionFactory_DDRM.chol(n, true);
    add(
        "real Cholesky, " + n,
        n * n * n,
        () -> ours.factor(a) ? ours.root().re[0][0] : Double.NaN,
        () -> {
          work.setTo(given);
          return theirs.decompose(work) ? work.get(n - 1, n - 1) : Double.NaN;
        });
  }

  private void hermitianEigen(int n) {
    Matrix a = definite(n, true);
    HermitianEigen ours = new HermitianEigen(n, true);
    ZMatrixRMaj given = complex(a);
    EjmlEigen theirs = new EjmlEigen(n);
    add(
        "Hermitian eigen, " + n,
        10 * n * n * n,
        () -> {
          Matrix vectors = ours.decompose(a).vectors();
          return ours.largest() * EjmlEigen.size(vectors.re[n - 1][0], vectors.im[n - 1][0]);
        },
        () -> theirs.decompose(given));
  }

  private void symmetricEigen(int n) {
    Matrix a = definite(n, false);
    HermitianEigen ours = new HermitianEigen(n, false);
    DMatrixRMaj given = real(a);
    DMatrixRMaj work = given.copy();
    var theirs = DecompositionFactory_DDRM.eig(n, true, true);
    add(
        "symmetric eigen, " + n,
        10 * n * n * n,
        () -> ours.decompose(a).largest(),
        () -> {
          work.setTo(given);
          theirs.decompose(work);
          return IntStream.range(0, n)
              .mapToDouble(i -> theirs.getEigenvalue(i).real)
              .reduce(0, Math::max);
        });
  }

  private void adjoint(int n) {
    Matrix a = draw(n, n, true);
    Matrix b = a.like();
    ZMatrixRMaj given = complex(a);
    ZMatrixRMaj result = given.copy();
    add(
        "adjoint, " + n,
        n * n,
        () -> b.setAdjoint(a).im[0][1],
        () -> CommonOps_ZDRM.transposeConjugate(given, result).getImag(0, 1));
  }

  private void innerProduct(int n) {
    Matrix x = draw(1, n, false);
    Matrix y = draw(1, n, false);
    DMatrixRMaj left = real(x);
    DMatrixRMaj right = real(y);
    add(
        "inner product, " + n,
        n,
        () -> Vectors.dot(x.re[0], y.re[0], n),
        () -> VectorVectorMult_DDRM.innerProd(left, right));
  }

  private void vectorSum(int n) {
    Matrix x = draw(1, n, false);
    Matrix y = draw(1, n, false);
    DMatrixRMaj sum = real(x);
    DMatrixRMaj term = real(y);
    add(
        "sum of vectors, " + n,
        n,
        () -> {
          Vectors.add(x.re[0], 0.5, y.re[0], n);
          return x.re[0][0];
        },
        () -> {
          CommonOps_DDRM.addEquals(sum, 0.5, term);
          return sum.data[0];
        });
  }

  private void add(String name, int multiplications, DoubleSupplier ours, DoubleSupplier theirs) {
    NotMeasuredException.requireAgreement(
        "EJML's " + name, ours.getAsDouble(), theirs.getAsDouble(), 1e-9);
    int count = 1 + BATCH / (multiplications + 50);
    names.add(name);
    calls.add(count);
    batches.add(() -> repeat(ours, count));
    batches.add(() -> repeat(theirs, count));
  }

  private static double repeat(DoubleSupplier work, int count) {
    double sum = 0;
    for (int call = 0; call < count; call++) {
      sum += work.getAsDouble();
    }
    return sum;
  }

  private Matrix draw(int rows, int columns, boolean complex) {
    Matrix matrix = new Matrix(rows, columns, complex);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.set(i, j, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
      }
    }
    return matrix;
  }

  private Matrix definite(int n, boolean complex) {
    Matrix root = draw(n, n, complex);
    return root.like().setHermitianProduct(root, root).addDiagonal(1);
  }

  private static Matrix reversed(Matrix a) {
    Matrix reversed = a.like();
    for (int i = 0, last = a.columns - 1; i <= last; i++) {
      for (int j = 0; j <= last; j++) {
        reversed.set(last - i, last - j, a.re[i][j], a.imaginary(i, j));
      }
    }
    return reversed;
  }

  private static DMatrixRMaj real(Matrix a) {
    DMatrixRMaj copy = new DMatrixRMaj(a.rows(), a.columns);
    for (int i = 0; i < a.rows(); i++) {
      System.arraycopy(a.re[i], 0, copy.data, i * a.columns, a.columns);
    }
    return copy;
  }

  private static ZMatrixRMaj complex(Matrix a) {
    ZMatrixRMaj copy = new ZMatrixRMaj(a.rows(), a.columns);
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.columns; j++) {
        copy.set(i, j, a.re[i][j], a.im[i][j]);
      }
    }
    return copy;
  }
}
