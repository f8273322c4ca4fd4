package dev.starris.internal.linalg;

/**
 * The operands of A ← A − x^H y − v^H w followed by product ← multiplier · A, all of them single
 * rows. A chain of reflections is a chain of these, and each passes over A only once.
 */
final class RankTwoUpdate {
  Matrix x;
  Matrix y;
  Matrix v;
  Matrix w;
  Matrix multiplier;
  Matrix product;

  RankTwoUpdate(Matrix zero) {
    x = zero;
    y = zero;
    v = zero;
    w = zero;
    multiplier = zero;
    product = zero;
  }

  void subtract(Matrix newX, Matrix newY, Matrix newV, Matrix newW) {
    x = newX;
    y = newY;
    v = newV;
    w = newW;
  }

  /** The product must be none of the other operands. */
  void multiply(Matrix newMultiplier, Matrix newProduct) {
    multiplier = newMultiplier;
    product = newProduct;
  }
}
