package dev.starris.internal.signals;

import dev.starris.internal.aim.Step;
import dev.starris.internal.linalg.Rows;

/** The power of some beams. */
final class StreamPower implements Step {
  private final Precoder precoder;
  private final int[] beams;

  StreamPower(Precoder precoder, int[] beams) {
    this.precoder = precoder;
    this.beams = beams;
  }

  @Override
  public double value() {
    double sum = 0;
    for (int beam : beams) {
      sum += Rows.energy(precoder.beams, beam);
    }
    return sum;
  }

  @Override
  public void pullBack(double slope) {
    precoder.price += Math.abs(slope) * value();
    for (int beam : beams) {
      Rows.add(precoder.beamSlope, beam, 2 * slope, 0, precoder.beams, beam);
    }
  }
}
