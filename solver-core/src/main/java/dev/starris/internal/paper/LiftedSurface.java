package dev.starris.internal.paper;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.HermitianEigen;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.sdp.problem.Block;
import dev.starris.internal.sdp.problem.SdpPoint;
import dev.starris.internal.sdp.problem.SdpProblem;
import dev.starris.model.Scheme;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sides' matrices Q = conj(c) c^T as blocks of an SDP, under a scheme's constraints on their
 * diagonals. A side has a row for each path that can reach it, so a direct link comes last.
 */
final class LiftedSurface {
  final Block[] blocks;

  /** By side and row: the path. */
  final int[][] paths;

  /** By side and row: the equation on that diagonal entry. */
  final int[][] equations;

  /** So many leading rows split their energy between the sides. The others have all of it. */
  final int splitRows;

  /** So many rows in turn have the same split. */
  final int rowsPerSplit;

  /** By side: the adjoint of Q's leading unit eigenvector. */
  private final Matrix[] leading;

  private final Matrix[] products;
  private final Shape shape;
  private final boolean binary;
  private final @Nullable Block commonSplit;

  LiftedSurface(SdpProblem problem, Shape shape, Scheme scheme) {
    this.shape = shape;
    blocks = new Block[shape.sides()];
    paths = new int[shape.sides()][];
    leading = new Matrix[shape.sides()];
    equations = new int[shape.sides()][];
    products = new Matrix[shape.sides()];
    binary = scheme == Scheme.MS;
    splitRows = scheme == Scheme.CONVENTIONAL ? 0 : shape.elements();
    rowsPerSplit = scheme == Scheme.UES ? shape.elements() : 1;
    commonSplit = scheme == Scheme.UES ? problem.addBlock(1, false) : null;
    for (int side = 0; side < blocks.length; side++) {
      int chosen = side;
      paths[side] =
          IntStream.range(0, shape.paths())
              .filter(path -> shape.reaches(scheme, path, chosen))
              .toArray();
      int size = paths[side].length;
      blocks[side] = problem.addBlock(size, true);
      leading[side] = Matrix.complex(1, size);
      products[side] = leading[side].like();
      equations[side] = new int[size];
      for (int row = 0; row < size; row++) {
        equations[side][row] = equationFor(problem, scheme, side, row);
        blocks[side].addEntry(equations[side][row], row, row, 1, 0);
      }
    }
  }

  /** Lifts a surface of the scheme into the point. */
  void lift(Coefficients surface, SdpPoint point) {
    for (int side = 0; side < blocks.length; side++) {
      Matrix c = leading[side];
      for (int row = 0; row < c.columns; row++) {
        int path = paths[side][row];
        boolean element = path < shape.elements();
        c.set(0, row, element ? surface.re(side, path) : 1, element ? surface.im(side, path) : 0);
      }
      setRankOne(side, c, point);
    }
  }

  /** Sets a side's Q from its row of coefficients. */
  void setRankOne(int side, Matrix c, SdpPoint point) {
    Matrix q = point.x(blocks[side]).setAdjointProduct(c, c);
    leading[side].set(c).scale(1 / c.norm());
    if (commonSplit != null && side == 0) {
      point.x(commonSplit).re[0][0] = q.re[0][0];
    }
  }

  /** The surface of the leading eigenvectors. */
  Coefficients rankOnePart(SdpPoint point) {
    Coefficients surface = new Coefficients(shape.elements());
    for (int side = 0; side < blocks.length; side++) {
      Matrix c = leading[side];
      int last = c.columns - 1;
      double lastSize = Math.sqrt(c.re[0][last] * c.re[0][last] + c.im[0][last] * c.im[0][last]);
      double size = Math.sqrt(leadingValue(side, point));
      for (int row = 0; row < c.columns && paths[side][row] < shape.elements(); row++) {
        surface.set(side, paths[side][row], size * c.re[0][row], size * c.im[0][row]);
        if (shape.directLinks() && lastSize > 0) {
          surface.multiply(
              side, paths[side][row], c.re[0][last] / lastSize, -c.im[0][last] / lastSize);
        }
      }
    }
    return surface;
  }

  void setLeading(int side, HermitianEigen spectrum) {
    Rows.add(leading[side].zero(), 0, 1, 0, spectrum.adjoint(), 0);
  }

  /**
   * Sets the costs to the penalties' tangents (16) and (22) at the point, and returns the tangents'
   * constant part.
   */
  double setPenalties(SdpPoint point, double rank, double amplitude) {
    double constant = 0;
    for (int side = 0; side < blocks.length; side++) {
      Matrix cost =
          blocks[side]
              .cost()
              .zero()
              .addAdjointProduct(-rank, leading[side], leading[side])
              .addDiagonal(rank);
      for (int m = 0; binary && m < shape.elements(); m++) {
        double beta = point.x(blocks[side]).re[m][m];
        cost.re[m][m] += amplitude * amplitudeSlope(m, beta);
        constant += amplitude * beta * beta;
      }
    }
    return constant;
  }

  /** The slope of β − β² in a row that the penalty on amplitudes covers, and 0 in any other. */
  double amplitudeSlope(int row, double beta) {
    return binary && row < shape.elements() ? 1 - 2 * beta : 0;
  }

  /** The largest of Tr Q − ‖Q‖₂ and, under MS, of β − β². */
  double violation(SdpPoint point) {
    double largest = 0;
    for (int side = 0; side < blocks.length; side++) {
      Matrix q = point.x(blocks[side]);
      largest = Math.max(largest, q.trace() - leadingValue(side, point));
      for (int m = 0; binary && m < shape.elements(); m++) {
        largest = Math.max(largest, q.re[m][m] * (1 - q.re[m][m]));
      }
    }
    return largest;
  }

  /** Fits the equations' multipliers to Z Q = 0, given that the point's Z lacks only their part. */
  void fitMultipliers(SdpPoint point, double[] scratch) {
    Arrays.fill(scratch, 0);
    for (int[] ofSide : equations) {
      for (int equation : ofSide) {
        point.y()[equation] = 0;
      }
    }
    for (int side = 0; side < blocks.length; side++) {
      for (int row = 0; row < paths[side].length; row++) {
        scratch[equations[side][row]] += point.x(blocks[side]).re[row][row];
      }
    }
    for (int side = 0; side < blocks.length; side++) {
      for (int row = 0; row < paths[side].length; row++) {
        int equation = equations[side][row];
        point.y()[equation] +=
            Rows.innerRe(point.z(blocks[side]), row, point.x(blocks[side]), row)
                / scratch[equation];
      }
    }
  }

  /** Moves the point's surface a share of the way to a diagonal one, and gives it a definite Z. */
  void moveInside(SdpPoint point, double share) {
    for (Block block : blocks) {
      point.x(block).scale(1 - share).addDiagonal(share / 2);
      point.z(block).zero().addDiagonal(1);
    }
    if (commonSplit != null) {
      point.x(commonSplit).scale(1 - share).addDiagonal(share / 2);
      point.z(commonSplit).zero().addDiagonal(1);
    }
  }

  private double leadingValue(int side, SdpPoint point) {
    return products[side].setProduct(leading[side], point.x(blocks[side])).dot(leading[side]);
  }

  private int equationFor(SdpProblem problem, Scheme scheme, int side, int row) {
    if (paths[side][row] == shape.elements() || scheme == Scheme.CONVENTIONAL) {
      return problem.addEquation(1);
    }
    if (commonSplit != null) {
      // Q_t,mm − β = 0 and Q_r,mm + β = 1.
      int equation = problem.addEquation(side);
      commonSplit.addEntry(equation, 0, 0, side == 0 ? -1 : 1, 0);
      return equation;
    }
    return side == 0 ? problem.addEquation(1) : equations[0][row];
  }
}
