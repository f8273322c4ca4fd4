package dev.starris.internal.linalg;

/** A = R^H R with R triangular, for matrices of one size. Only A's lower triangle is read. */
public interface Cholesky {
  static Cholesky of(int n, boolean complex) {
    return complex ? new ComplexCholesky(n) : new RealCholesky(n);
  }

  /** Whether the matrix is finite and positive definite; only then is the factor complete. */
  boolean factor(Matrix a);

  /** R. */
  Matrix root();
}
