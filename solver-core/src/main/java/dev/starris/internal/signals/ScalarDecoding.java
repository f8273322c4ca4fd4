package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.optim.Logarithm;
import dev.starris.internal.surface.Hardware;

/** A decoding at one antenna: ln(1 + SINR). */
final class ScalarDecoding extends Decoding {
  private double noise;

  /** One over all that is heard, and what that is less one over the disturbance alone. */
  private double byWanted;

  private double byOthers;

  ScalarDecoding(Slot slot, int row, Hardware hardware, Node share, int[] wanted, int[] others) {
    super(slot, row, hardware, share, wanted, others);
  }

  @Override
  double nats() {
    noise = hardware.noise.re[slot.firstRow + row][0];
    double disturbance = share.value * noise + power(others);
    double sinr = power(wanted) / disturbance;
    byWanted = 1 / (disturbance * (1 + sinr));
    byOthers = -sinr * byWanted;
    return Logarithm.ofOnePlus(sinr);
  }

  @Override
  void pullBackNats(double slope) {
    addSlopes(wanted, 2 * slope * byWanted);
    addSlopes(others, 2 * slope * byOthers);
    hardware.noiseSlope.re[slot.firstRow + row][0] += slope * byOthers * share.value;
    share.slope += slope * byOthers * noise;
  }

  @Override
  double addStiffness(double perNat) {
    slot.stiffness[row][wanted[0]] += perNat * byWanted;
    for (int beam : others) {
      slot.stiffness[row][beam] -= perNat * byOthers;
    }
    return -perNat * byOthers * share.value * noise;
  }

  private double power(int[] beams) {
    double[] re = slot.heard.re[row];
    double[] im = slot.heard.im[row];
    double sum = 0;
    for (int beam : beams) {
      sum += re[beam] * re[beam] + im[beam] * im[beam];
    }
    return sum;
  }

  private void addSlopes(int[] beams, double factor) {
    for (int beam : beams) {
      slot.heardSlope.re[row][beam] += factor * slot.heard.re[row][beam];
      slot.heardSlope.im[row][beam] += factor * slot.heard.im[row][beam];
    }
  }
}
