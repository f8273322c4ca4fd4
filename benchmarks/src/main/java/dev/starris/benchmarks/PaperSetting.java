package dev.starris.benchmarks;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.fading.Link;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.RicianModel;
import dev.starris.datasets.fading.Scene;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Traffic;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A study's defaults: the paper's geometry and targets, two antennas and two users, seed 1. */
final class PaperSetting {
  static final double NOISE_WATTS = 1e-12;

  private PaperSetting() {}

  static List<Channel> channels(int elements, int count) {
    return channels(new Size(2, elements, 2), count);
  }

  static List<Channel> channels(Size size, int count) {
    Link link = new Link(1e-3, 2.2, Math.pow(10, 0.3));
    Scene scene =
        new Scene(
            new ChannelShape(size.elements(), size.antennas(), size.users() / 2, size.users() / 2),
            new Position(0, 0, 0),
            new Position(0, 50, 0),
            Collections.nCopies(size.users(), 3.0),
            link,
            link,
            Optional.empty());
    RicianModel model = new RicianModel(scene, 1);
    return IntStream.range(0, count).mapToObj(model::realization).toList();
  }

  static Demand demand(Traffic traffic) {
    return Demand.uniform(traffic, 2, traffic == Traffic.UNICAST ? 1 : 10, NOISE_WATTS);
  }
}
