package dev.starris.internal.signals;

import dev.starris.internal.aim.Memory;
import dev.starris.internal.linalg.InverseRoot;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/**
 * The beams that are sent together, and what the rows that listen get of them.
 *
 * <p>Beams as free vectors would be ill-conditioned at a high SNR, where a small turn of the
 * surface spoils their nulls. So each is a mix X of the normalised rows of (Λ⁻¹ + H H^H)⁻¹ H, which
 * follow the channels. The weights Λ say how much each row should be spared. An antenna is a row
 * too where its power matters, or where the beams may have to leave the span of the channels.
 */
final class Slot {
  /** Rows of w^H in the end, but before they are scaled to the power. */
  final Matrix shapes;

  final Matrix mix;
  final Matrix mixSlope;
  final Matrix h;
  final Matrix basis;

  /** By row and beam. */
  final Matrix heard;

  final Matrix heardSlope;

  /** By row and beam: about the curvature of the whole function in that amplitude. */
  final double[][] stiffness;

  /** The square roots of Λ. */
  final double[] weights;

  final int firstRow;
  final int firstBeam;

  /** The rows that belong to receivers. Those of the antennas follow. */
  final int receiving;

  private final double[] lengths;
  private final InverseRoot root;
  private final Matrix weighted;
  private final Matrix inverse;
  private final Matrix filters;
  private final Matrix beams;
  private final Matrix beamSlope;
  private final Matrix square;
  private final Matrix adjoint;
  private final Matrix beamAdjoint;
  private final Matrix first;
  private final Matrix second;
  private final Matrix hSlope;

  Slot(int index, int receiving, int beamCount, int antennas, boolean antennaRows, Memory memory) {
    this.receiving = receiving;
    firstRow = index * receiving;
    firstBeam = index * beamCount;
    int rows = receiving + (antennaRows ? antennas : 0);
    h = Matrix.complex(rows, antennas);
    for (int row = receiving; row < rows; row++) {
      h.re[row][row - receiving] = 1;
    }
    weights = memory.carry(rows);
    lengths = new double[rows];
    stiffness = new double[rows][beamCount];
    root = new InverseRoot(rows);
    inverse = Matrix.complex(rows, rows);
    square = inverse.like();
    weighted = h.like();
    filters = h.like();
    basis = h.like();
    first = h.like();
    second = h.like();
    hSlope = h.like();
    adjoint = Matrix.complex(antennas, rows);
    mix = Matrix.complex(beamCount, rows);
    mixSlope = mix.like();
    shapes = Matrix.complex(beamCount, antennas);
    beams = shapes.like();
    beamSlope = shapes.like();
    beamAdjoint = Matrix.complex(antennas, beamCount);
    heard = Matrix.complex(rows, beamCount);
    heardSlope = heard.like();
  }

  /** Takes its rows of the channels. */
  void receive(Matrix channels) {
    for (int row = 0; row < receiving; row++) {
      Rows.copy(channels, firstRow + row, 1, h, row);
    }
  }

  void findBasis() {
    for (int row = 0; row < weights.length; row++) {
      Rows.copy(h, row, weights[row], weighted, row);
    }
    boolean definite =
        root.factor(square.setProduct(weighted, adjoint.setAdjoint(weighted)).addDiagonal(1));
    inverse.setAdjointProduct(root.inverse, root.inverse);
    filters.setProduct(inverse, weighted);
    for (int row = 0; row < weights.length; row++) {
      lengths[row] = definite ? Math.sqrt(Rows.energy(filters, row)) : Double.NaN;
      Rows.copy(filters, row, lengths[row] == 0 ? 0 : 1 / lengths[row], basis, row);
    }
  }

  /** Mixes the basis, and returns the power of the result. */
  double shape() {
    return shapes.setProduct(mix, basis).dot(shapes);
  }

  /** Writes its rows of all beams, and what is heard of them. */
  void send(double scale, Matrix allBeams) {
    for (int j = 0; j < beams.rows(); j++) {
      Rows.copy(shapes, j, scale, beams, j);
      Rows.copy(beams, j, 1, allBeams, firstBeam + j);
    }
    heard.setProduct(h, beamAdjoint.setAdjoint(beams));
    heardSlope.zero();
  }

  /** Collects the slope in its beams, and returns that in the logarithm of their common scale. */
  double collect(Matrix allSlopes) {
    for (int j = 0; j < beams.rows(); j++) {
      Rows.copy(allSlopes, firstBeam + j, 1, beamSlope, j);
    }
    return beamSlope.addAdjointProduct(1, heardSlope, h).dot(beams);
  }

  /**
   * Writes the slopes in the mix and in its rows of the channels.
   *
   * @param radial the part of the slope along the beams of all slots, which the scaling takes away
   */
  void pullBack(double scale, double radial, Matrix channelSlope) {
    beamSlope.add(-radial, beams).scale(scale);
    mixSlope.setProduct(beamSlope, adjoint.setAdjoint(basis));
    second.setAdjointProduct(mix, beamSlope);
    for (int row = 0; row < weights.length; row++) {
      Rows.add(second, row, -Rows.innerRe(second, row, basis, row), 0, basis, row);
      second.scaleRow(row, lengths[row] == 0 ? 0 : 1 / lengths[row]);
    }
    // With U the filters and Y = E Ū, the slope in the weighted channels A is Y − (Y U^H + U Y^H)
    // A.
    first.setProduct(inverse, second);
    square.setProduct(first, adjoint.setAdjoint(filters)).symmetrize();
    first.addProduct(-2, square, weighted);
    hSlope.setProduct(heardSlope, beams);
    for (int row = 0; row < receiving; row++) {
      Rows.add(hSlope, row, weights[row], 0, first, row);
      Rows.copy(hSlope, row, 1, channelSlope, firstRow + row);
    }
  }

  /** Finds a mix for these beams. Where several give them, it prefers rows that are not spared. */
  void fit(Matrix allBeams) {
    square.setProduct(basis, adjoint.setAdjoint(basis));
    for (int row = 0; row < weights.length; row++) {
      square.re[row][row] += 1e-11;
    }
    root.factor(square);
    for (int j = 0; j < beams.rows(); j++) {
      Rows.copy(allBeams, firstBeam + j, 1, beams, j);
    }
    inverse.setAdjointProduct(root.inverse, root.inverse);
    mix.zero();
    // The second pass corrects what the regularisation and rounding left in the first.
    for (int pass = 0; pass < 2; pass++) {
      beamSlope.set(beams).addProduct(-1, mix, basis);
      mix.addProduct(1, mixSlope.setProduct(beamSlope, adjoint), inverse);
    }
  }
}
