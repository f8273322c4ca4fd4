package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.Solver;
import dev.starris.datasets.ChannelSource;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.model.Channel;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Relations that hold at the optimum, so that breaking one shows a search that fell short. */
class ConsistencyTest {
  private static final int CHANNELS = 1000;
  private static final double TOLERANCE_DB = 0.01;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"unicast", "multicast"})
  void schemesAreOrderedAndEquivalentChannelsAgree(String traffic) {
    Point point =
        Study.of("method=direct", "certify=false", "schemes=es", "traffic=" + traffic)
            .points()
            .get(0);
    ChannelSource channels = point.openChannels();
    Solver solver = new Solver(point.settings());
    ToDoubleBiFunction<Channel, Scheme> level =
        (channel, scheme) ->
            Rows.decibels(
                solver
                    .solve(channel, point.demand(), Surface.of(scheme))
                    .design()
                    .orElseThrow()
                    .powerWatts());
    Map<Integer, Double> breaches = new TreeMap<>();
    for (int index = 0; index < CHANNELS; index++) {
      Channel channel = channels.realization(index);
      double es = level.applyAsDouble(channel, Scheme.ES);
      double ms = level.applyAsDouble(channel, Scheme.MS);
      double[] excesses = {
        es - ms,
        es - level.applyAsDouble(channel, Scheme.UES),
        ms - level.applyAsDouble(channel, Scheme.CONVENTIONAL),
        Math.abs(es - level.applyAsDouble(withOtherAntennas(channel), Scheme.ES)),
        Math.abs(es - level.applyAsDouble(withTurnedElements(channel), Scheme.ES))
      };
      for (double excess : excesses) {
        if (excess > TOLERANCE_DB) {
          breaches.put(index, excess);
        }
      }
    }
    assertThat(breaches).hasSizeLessThanOrEqualTo(1);
  }

  private Channel withOtherAntennas(Channel channel) {
    int antennas = channel.antennas();
    var qr = DecompositionFactory_ZDRM.qr(antennas, antennas);
    qr.decompose(RandomMatrices_ZDRM.rectangle(antennas, antennas, random));
    ZMatrixRMaj g = channel.g();
    CommonOps_ZDRM.mult(channel.g(), qr.getQ(null, false), g);
    return twoUsers(g, channel.v());
  }

  private Channel withTurnedElements(Channel channel) {
    ZMatrixRMaj v = channel.v();
    for (int i = 0; i < v.getDataLength(); i += 2) {
      double angle = Math.atan2(v.data[i + 1], v.data[i]) + 2 * Math.PI * random.nextDouble();
      double size = Math.hypot(v.data[i], v.data[i + 1]);
      v.data[i] = size * Math.cos(angle);
      v.data[i + 1] = size * Math.sin(angle);
    }
    return twoUsers(channel.g(), v);
  }

  private static Channel twoUsers(ZMatrixRMaj g, ZMatrixRMaj v) {
    return Channel.of(
        g,
        CommonOps_ZDRM.extract(v, 0, 1, 0, v.numCols),
        CommonOps_ZDRM.extract(v, 1, 2, 0, v.numCols));
  }
}
