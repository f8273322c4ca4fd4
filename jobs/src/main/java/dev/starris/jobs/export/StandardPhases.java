package dev.starris.jobs.export;

import dev.starris.datasets.Division;
import dev.starris.model.Channel;
import dev.starris.model.Surface;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Chooses one among the designs that differ only by phases which no user can notice. Each part that
 * may turn as a whole is turned until its first entry is real and positive.
 *
 * <p>The arrays have real and imaginary parts in turn, and NaN where they are filled up.
 */
final class StandardPhases {
  /** An entry below this share of the largest is passed over, since its phase may be noise. */
  private static final double NEGLIGIBLE = 1e-3;

  private StandardPhases() {}

  /** Every beam has a free phase. */
  static void turnBeams(double[] parts, int from, int beams, int beamLength) {
    turnEach(parts, from, beams, beamLength, OptionalInt.empty());
  }

  /**
   * @param pieces the rows of the coefficients, or the two scattering matrices. The rows of one
   *     side are equal, and so stay equal.
   */
  static void turnSurface(
      double[] parts, int from, int pieces, int pieceLength, Surface surface, Channel channel) {
    // A direct path is what the surface's phase is measured against.
    if (channel.d().filter(d -> Arrays.stream(d.data).anyMatch(x -> x != 0)).isPresent()) {
      return;
    }
    // With several surfaces, one user may hear both sides' coefficients.
    if (surface.couplesPhases() || Division.of(channel).hasSeveral()) {
      turnEach(parts, from, 1, pieces * pieceLength, surface.phaseBits());
    } else {
      turnEach(parts, from, pieces, pieceLength, surface.phaseBits());
    }
  }

  private static void turnEach(double[] parts, int from, int count, int length, OptionalInt bits) {
    for (int piece = 0; piece < count; piece++) {
      int[] entries =
          IntStream.range(piece * length, (piece + 1) * length)
              .map(entry -> from + 2 * entry)
              .filter(i -> size(parts, i) > 0)
              .toArray();
      double largest = Arrays.stream(entries).mapToDouble(i -> size(parts, i)).max().orElse(0);
      Arrays.stream(entries)
          .filter(i -> size(parts, i) >= NEGLIGIBLE * largest)
          .findFirst()
          .ifPresent(
              i -> turn(parts, entries, -onGrid(StrictMath.atan2(parts[i + 1], parts[i]), bits)));
    }
  }

  /** Quantised phases stay on their grid only if they turn by whole steps. */
  private static double onGrid(double phase, OptionalInt bits) {
    if (bits.isEmpty()) {
      return phase;
    }
    double step = 2 * Math.PI / (1 << bits.getAsInt());
    return step * Math.rint(phase / step);
  }

  private static void turn(double[] parts, int[] entries, double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    for (int i : entries) {
      double real = parts[i];
      parts[i] = real * cos - parts[i + 1] * sin;
      parts[i + 1] = real * sin + parts[i + 1] * cos;
    }
  }

  private static double size(double[] parts, int i) {
    return StrictMath.hypot(parts[i], parts[i + 1]);
  }
}
