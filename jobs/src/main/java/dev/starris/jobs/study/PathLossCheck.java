package dev.starris.jobs.study;

import dev.starris.datasets.file.ChannelFile;
import dev.starris.model.Channel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;

/** Notices fading that was saved without its path loss, and is then set against real noise. */
final class PathLossCheck {
  private static final int SAMPLE = 100;

  /** Real links lose more than this; -10 dB over two hops is what unit variance looks like. */
  private static final double LEAST_SUSPECT_GAIN = 0.1;

  /** Channels that were divided by the noise come with a noise near 1 W or 1 mW. */
  private static final double LOUDEST_REAL_NOISE_DBM = -30;

  private PathLossCheck() {}

  static Optional<String> warning(ChannelFile file, double noiseDbm) {
    if (noiseDbm > LOUDEST_REAL_NOISE_DBM) {
      return Optional.empty();
    }
    List<Channel> sample =
        LongStream.range(0, Math.min(SAMPLE, file.size()))
            .mapToObj(file.open()::realization)
            .toList();
    double cascade =
        meanPower(sample.stream().map(Channel::g)) * meanPower(sample.stream().map(Channel::v));
    double direct = meanPower(sample.stream().flatMap(channel -> channel.d().stream()));
    if (Math.max(cascade, direct) < LEAST_SUSPECT_GAIN) {
      return Optional.empty();
    }
    boolean surface = cascade >= LEAST_SUSPECT_GAIN;
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s a mean gain of %d dB while the noise is %d dBm, so the path loss is probably missing: set %s, or the noise",
            surface ? "the two hops through an element have" : "the direct links have",
            Math.round(10 * Math.log10(surface ? cascade : direct)),
            Math.round(noiseDbm),
            surface ? "channels.g.gain and channels.v.gain" : "channels.d.gain"));
  }

  private static double meanPower(Stream<ZMatrixRMaj> links) {
    return 2
        * links
            .flatMapToDouble(link -> Arrays.stream(link.data))
            .map(part -> part * part)
            .average()
            .orElse(0);
  }
}
