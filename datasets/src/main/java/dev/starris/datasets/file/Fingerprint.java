package dev.starris.datasets.file;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Division;
import dev.starris.datasets.Sha256;
import dev.starris.model.Channel;

/** Result folders store fingerprints, so this hash must never change. */
final class Fingerprint {
  private Fingerprint() {}

  /** A hash of the channels themselves: it survives saving them again, in any order or format. */
  static String ofContent(ChannelFile file) {
    ChannelShape shape = file.shape();
    Sha256 hash =
        new Sha256()
            .add(
                file.size()
                    + " "
                    + shape.elements()
                    + " "
                    + shape.antennas()
                    + " "
                    + shape.transmissionUsers()
                    + " "
                    + shape.reflectionUsers());
    ChannelSource channels = file.open();
    Division division = Division.of(channels.realization(0));
    if (division.hasSeveral()) {
      hash.add(SurfaceTable.of(division).data);
    }
    for (int s = 0; s < file.size(); s++) {
      Channel channel = channels.realization(s);
      hash.add(channel.g().data).add(channel.v().data);
      channel.d().ifPresent(d -> hash.add(d.data));
    }
    return hash.shortHex();
  }
}
