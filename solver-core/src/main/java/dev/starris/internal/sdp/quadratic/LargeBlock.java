package dev.starris.internal.sdp.quadratic;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SparseTerm;

/**
 * Eliminates one large block from the Newton system. Its Hessian is a·I, so in its frame dX = Ω (r
 * + T ξ) with Ω = 1 / (a + θ), where ξ holds the remaining unknowns and T is their table of
 * columns.
 */
final class LargeBlock {
  final Block block;

  private final Eigenframe frame;
  private final double[] roots;
  private final double[] coordinates;
  private final double[] rightSide;
  private final int unknowns;

  /** √Ω T. It grows on demand, as a low-rank frame needs few rows. */
  private Matrix table;

  LargeBlock(Block block, Eigenframe frame, int unknowns) {
    this.block = block;
    this.frame = frame;
    this.unknowns = unknowns;
    roots = new double[block.size * block.size];
    coordinates = new double[roots.length];
    rightSide = new double[roots.length];
    table = new Matrix(0, unknowns, false);
  }

  /** Starts the table with the linear constraints' columns. */
  void begin() {
    int dimension = frame.dimension();
    if (table.re.length < dimension) {
      table = new Matrix(Math.min(2 * dimension, roots.length), unknowns, false);
    }
    table.useRows(dimension).zero();
    for (int t = 0; t < block.terms.size(); t++) {
      SparseTerm term = block.terms.get(t);
      frame.addSparse(term, table.re, 0, term.constraint);
    }
  }

  void setColumn(int column, Matrix gradient) {
    frame.toCoordinates(gradient, coordinates, 0);
    for (int c = 0; c < table.rows(); c++) {
      table.re[c][column] = coordinates[c];
    }
  }

  void addCoupling(double factor, Matrix map, Eigenframe small, int firstColumn) {
    frame.addCongruence(factor, map, small, table.re, 0, firstColumn);
  }

  /** Adds T^T Ω T to the reduced matrix. */
  void eliminate(double curvature, Matrix reduced) {
    frame.thetaByCoordinate(roots, 0);
    for (int c = 0; c < table.rows(); c++) {
      roots[c] = 1 / Math.sqrt(curvature + roots[c]);
      table.scaleRow(c, roots[c]);
    }
    reduced.addAdjointProduct(1, table, table);
  }

  /** Subtracts T^T Ω r from the reduced right side. */
  void reduceRightSide(Matrix r, double[] reduced) {
    frame.toCoordinates(r, rightSide, 0);
    for (int c = 0; c < table.rows(); c++) {
      rightSide[c] *= roots[c];
      Vectors.add(reduced, -rightSide[c], table.re[c], unknowns);
    }
  }

  void recoverStep(double[] solution, Matrix step) {
    for (int c = 0; c < table.rows(); c++) {
      coordinates[c] = roots[c] * (rightSide[c] + Vectors.dot(table.re[c], solution, unknowns));
    }
    frame.toMatrix(coordinates, 0, step);
  }
}
