package dev.starris.benchmarks;

import dev.starris.model.Channel;
import dev.starris.model.Signals;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.List;

/** The size of a problem. Half of its receivers are on each side. */
record Size(int users, int elements, int antennas) {
  /** The sizes that papers with many users often have. */
  static final List<Size> FIELD = List.of(new Size(4, 64, 8), new Size(8, 256, 16));

  List<Channel> channels(int count) {
    return PaperSetting.channels(this, count);
  }

  /** The same value for each user. */
  double[] each(double value) {
    double[] values = new double[users];
    Arrays.fill(values, value);
    return values;
  }

  Signals unicast() {
    return Signals.of(Traffic.UNICAST, each(PaperSetting.NOISE_WATTS));
  }

  @Override
  public String toString() {
    return "(" + users + ", " + elements + ", " + antennas + ")";
  }
}
