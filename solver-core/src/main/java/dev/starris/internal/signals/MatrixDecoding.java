package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.linalg.InverseRoot;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.optim.Logarithm;
import dev.starris.internal.surface.Hardware;

/** A decoding at several antennas: ln det of all that is heard, less that of the disturbance. */
final class MatrixDecoding extends Decoding {
  private final int antennas;
  private final InverseRoot root;
  private final Matrix covariance;

  /** The inverse covariance of all that is heard, and what that is less the disturbance's. */
  private final Matrix byWanted;

  private final Matrix byOthers;

  MatrixDecoding(Slot slot, int row, Hardware hardware, Node share, int[] wanted, int[] others) {
    super(slot, row, hardware, share, wanted, others);
    antennas = hardware.noise.columns;
    root = new InverseRoot(antennas);
    covariance = Matrix.complex(antennas, antennas);
    byWanted = covariance.like();
    byOthers = covariance.like();
  }

  @Override
  double nats() {
    for (int i = 0; i < antennas; i++) {
      Rows.copy(hardware.noise, slot.firstRow + row + i, share.value, covariance, i);
    }
    double disturbance = addAndInvert(others, byOthers);
    double all = addAndInvert(wanted, byWanted);
    byOthers.scale(-1).add(1, byWanted);
    return Math.max(0, all - disturbance);
  }

  @Override
  void pullBackNats(double slope) {
    addSlopes(wanted, 2 * slope, byWanted);
    addSlopes(others, 2 * slope, byOthers);
    for (int i = 0; i < antennas; i++) {
      Rows.add(hardware.noiseSlope, slot.firstRow + row + i, slope * share.value, 0, byOthers, i);
    }
    share.slope += slope * byNoise();
  }

  @Override
  double addStiffness(double perNat) {
    for (int i = 0; i < antennas; i++) {
      for (int beam : wanted) {
        slot.stiffness[row + i][beam] += perNat * byWanted.re[i][i];
      }
      for (int beam : others) {
        slot.stiffness[row + i][beam] += perNat * Math.abs(byOthers.re[i][i]);
      }
    }
    return perNat * share.value * Math.abs(byNoise());
  }

  private double byNoise() {
    double sum = 0;
    for (int i = 0; i < antennas; i++) {
      sum += Rows.innerRe(byOthers, i, hardware.noise, slot.firstRow + row + i);
    }
    return sum;
  }

  /** Adds these beams to the covariance, writes its inverse, and returns its ln det. */
  private double addAndInvert(int[] beams, Matrix inverse) {
    double[][] re = slot.heard.re;
    double[][] im = slot.heard.im;
    for (int i = 0, a = row; i < antennas; i++, a++) {
      for (int j = 0, b = row; j <= i; j++, b++) {
        for (int beam : beams) {
          covariance.re[i][j] += re[a][beam] * re[b][beam] + im[a][beam] * im[b][beam];
          covariance.im[i][j] += im[a][beam] * re[b][beam] - re[a][beam] * im[b][beam];
        }
      }
    }
    if (!root.factor(covariance)) {
      return Double.NaN;
    }
    inverse.setAdjointProduct(root.inverse, root.inverse);
    double determinant = 1;
    for (int i = 0; i < antennas; i++) {
      determinant *= root.pivot(i);
    }
    return Logarithm.of(determinant);
  }

  private void addSlopes(int[] beams, double factor, Matrix by) {
    for (int i = 0; i < antennas; i++) {
      for (int j = 0; j < antennas; j++) {
        double re = factor * by.re[i][j];
        double im = factor * by.im[i][j];
        for (int beam : beams) {
          double heardRe = slot.heard.re[row + j][beam];
          double heardIm = slot.heard.im[row + j][beam];
          slot.heardSlope.re[row + i][beam] += re * heardRe - im * heardIm;
          slot.heardSlope.im[row + i][beam] += re * heardIm + im * heardRe;
        }
      }
    }
  }
}
