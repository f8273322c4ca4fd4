package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.Sha256;
import dev.starris.model.Channel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Result folders store point ids and rely on seeded channels, so neither may ever change. */
class ReleasedChannelsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/released-channels.txt", delimiter = '|')
  void aStudyKeepsItsIdsAndItsChannelsToTheBit(String ids, String channels, String keys) {
    Sha256 idHash = new Sha256();
    Sha256 hash = new Sha256();
    for (Point point : Study.of(keys.split(" ; ", -1)).points()) {
      idHash.add(point.id());
      for (long s = 0; s < 3; s++) {
        Channel channel = point.openChannels().realization(s);
        if (point.estimationError().isPresent()) {
          channel = point.estimationError().get().estimate(channel, s);
        }
        hash.add(channel.g().data).add(channel.v().data);
        channel.d().ifPresent(d -> hash.add(d.data));
      }
    }

    assertThat(idHash.shortHex()).isEqualTo(ids);
    assertThat(hash.shortHex()).isEqualTo(channels);
  }
}
