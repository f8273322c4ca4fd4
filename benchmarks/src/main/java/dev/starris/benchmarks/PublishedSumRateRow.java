package dev.starris.benchmarks;

import dev.starris.Method;
import dev.starris.Solver;
import dev.starris.SolverSettings;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.file.ChannelFile;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;

/** Times the weighted sum rate on the channels of Guo et al., the case of docs/paper.md. */
final class PublishedSumRateRow {
  private static final Demand DEMAND =
      Demand.sumRate(
          Traffic.UNICAST,
          1,
          new double[] {0.27447651, 0.21792634, 0.23362703, 0.27397011},
          new double[] {1, 1, 1, 1});

  private PublishedSumRateRow() {}

  static void run(Path path) {
    ChannelFile file = ChannelFile.read(ByteSource.local(path.toString()), Mapping.STANDARD);
    if (file.shape().users() != DEMAND.users()) {
      throw new NotMeasuredException(path + " must hold the four users of the published case");
    }
    List<Channel> channels =
        LongStream.range(0, file.size()).mapToObj(file.open()::realization).toList();
    for (boolean certify : List.of(false, true)) {
      Solver solver =
          new Solver(SolverSettings.defaults().withMethod(Method.DIRECT).withCertify(certify));
      DoubleSupplier meanRate =
          () ->
              channels.stream()
                      .map(channel -> solver.solve(channel, DEMAND, Surface.of(Scheme.ES)))
                      .mapToDouble(Workload::sumRate)
                      .sum()
                  / channels.size();
      Report.line(
          "%-26s %9s a realization, at a mean of %.4f bit/s/Hz",
          certify ? "with its bound" : "without its bound",
          Report.time(Stopwatch.seconds(meanRate) / channels.size()),
          meanRate.getAsDouble());
    }
  }
}
