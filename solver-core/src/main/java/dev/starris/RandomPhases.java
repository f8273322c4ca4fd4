package dev.starris;

import dev.starris.model.Channel;
import dev.starris.model.Phases;
import dev.starris.model.Surface;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/** Draws the surface of {@link Baseline#RANDOM}, within the hardware's limits on its phases. */
final class RandomPhases {
  private RandomPhases() {}

  static ZMatrixRMaj draw(Channel channel, Surface surface, long seed) {
    SplittableRandom random = new SplittableRandom(seed);

    ZMatrixRMaj c = new ZMatrixRMaj(channel.users(), channel.elements());
    for (int m = 0; m < c.numCols; m++) {
      int element = m;
      boolean twoSided =
          IntStream.range(1, c.numRows)
              .anyMatch(k -> channel.transmits(k, element) != channel.transmits(0, element));
      double amplitude = Math.sqrt(surface.efficiency() / (twoSided ? 2 : 1));
      double transmitted = phase(random.nextDouble(), surface);
      double draw = random.nextDouble();
      double reflected =
          surface.phases() == Phases.COUPLED
              ? transmitted + (draw < 0.5 ? Math.PI : -Math.PI) / 2
              : phase(draw, surface);
      for (int k = 0; k < c.numRows; k++) {
        double angle = channel.transmits(k, m) ? transmitted : reflected;
        c.set(k, m, amplitude * StrictMath.cos(angle), amplitude * StrictMath.sin(angle));
      }
    }
    return c;
  }

  private static double phase(double turns, Surface surface) {
    if (surface.phaseBits().isEmpty()) {
      return 2 * Math.PI * turns;
    }
    int levels = 1 << surface.phaseBits().getAsInt();
    return 2 * Math.PI * Math.floor(turns * levels) / levels;
  }
}
