package dev.starris.jobs.study;

import dev.starris.datasets.file.ChannelFile;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.model.Channel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.NormOps_ZDRM;

/**
 * Notices channels that are too strong to be real, and are set against real noise. They were saved
 * without their path loss, or were already divided by the noise. Notices the reverse too.
 */
final class PathLossCheck {
  private static final int SAMPLE = 100;

  /** A radio link loses about this much in its first metre. */
  private static final double MAX_LINK_GAIN_DB = -30;

  /** One hop may have unit variance while the other carries the loss of both, but not far more. */
  private static final double MAX_HOP_GAIN_DB = 10;

  /** Channels that were divided by the noise come with a noise near 1 W or 1 mW. */
  static final double MAX_REAL_NOISE_DBM = -30;

  /** Channels that were divided by the noise are never this weak. */
  private static final double MIN_SCALED_GAIN_DB = -80;

  /** A mean gain that is checked, with the keys that would change it. */
  private record Gain(String subject, ToDoubleFunction<Channel> power, double maxDb, String keys) {
    Optional<String> warning(List<Channel> sample, double noiseDbm) {
      double db = meanDb(sample, power);
      if (db <= maxDb) {
        return Optional.empty();
      }
      return Optional.of(
          String.format(
              Locale.ROOT,
              "%s a mean gain of %d dB while the noise is %d dBm, so the path loss is probably"
                  + " missing, or the channels were already divided by the noise: set %s, or set"
                  + " noise to what they were scaled to, such as 1 W or 1 mW",
              subject,
              Math.round(db),
              Math.round(noiseDbm),
              keys));
    }
  }

  private PathLossCheck() {}

  static Optional<String> warning(ChannelFile file, Mapping mapping, double noiseDbm) {
    List<Channel> sample =
        LongStream.range(0, Math.min(SAMPLE, file.size()))
            .mapToObj(file.open()::realization)
            .toList();
    return noiseDbm > MAX_REAL_NOISE_DBM
        ? drowned(sample, noiseDbm)
        : gains(mapping).flatMap(gain -> gain.warning(sample, noiseDbm).stream()).findFirst();
  }

  private static Optional<String> drowned(List<Channel> sample, double noiseDbm) {
    double db = meanDb(sample, channel -> cascadePower(channel) + directPower(channel));
    if (db >= MIN_SCALED_GAIN_DB || Double.isInfinite(db)) {
      return Optional.empty();
    }
    return Optional.of(
        ("the channels have a mean gain of %s dB while the noise is %s dBm, so they were probably"
                + " not divided by the noise: set noise to a real one, such as -90 dBm")
            .formatted(Math.round(db), Math.round(noiseDbm)));
  }

  private static double meanDb(List<Channel> sample, ToDoubleFunction<Channel> power) {
    return 10 * Math.log10(sample.stream().mapToDouble(power).average().orElse(0));
  }

  private static double directPower(Channel channel) {
    return channel.d().map(PathLossCheck::meanPower).orElse(0.0);
  }

  private static Stream<Gain> gains(Mapping mapping) {
    return Stream.of(
        new Gain(
            "the two hops through an element have",
            PathLossCheck::cascadePower,
            2 * MAX_LINK_GAIN_DB,
            mapping.isCascaded()
                ? "channels.cascaded.gain"
                : "channels.g.gain and channels.v.gain"),
        new Gain(
            "the direct links have",
            PathLossCheck::directPower,
            MAX_LINK_GAIN_DB,
            "channels.d.gain"),
        new Gain("G has", channel -> meanPower(channel.g()), MAX_HOP_GAIN_DB, "channels.g.gain"),
        new Gain("v has", channel -> meanPower(channel.v()), MAX_HOP_GAIN_DB, "channels.v.gain"));
  }

  /** The mean of |v_km G_mn|², which does not depend on how the hops share it. */
  private static double cascadePower(Channel channel) {
    ZMatrixRMaj g = channel.g();
    ZMatrixRMaj v = channel.v();
    double sum = 0;
    for (int m = 0; m < g.numRows; m++) {
      int element = m;
      sum +=
          IntStream.range(0, g.numCols).mapToDouble(n -> power(g, element, n)).sum()
              * IntStream.range(0, v.numRows).mapToDouble(k -> power(v, k, element)).sum();
    }
    return sum / g.getNumElements() / v.numRows;
  }

  private static double meanPower(ZMatrixRMaj link) {
    return Math.pow(NormOps_ZDRM.normF(link), 2) / link.getNumElements();
  }

  private static double power(ZMatrixRMaj link, int row, int column) {
    double real = link.getReal(row, column);
    double imaginary = link.getImag(row, column);
    return real * real + imaginary * imaginary;
  }
}
