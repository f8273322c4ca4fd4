package dev.starris.datasets.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.model.Channel;
import java.nio.file.Path;
import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;

/** The channels that saved/make.py writes: each entry tells its link and its place. */
final class Numbered {
  static final int REALIZATIONS = 3;
  static final Path SAVED = Path.of("src/test/resources/saved");

  private Numbered() {}

  static Channel channel(long s) {
    return channel(s, true);
  }

  static Channel channel(long s, boolean complex) {
    return Channel.of(
            link(0, s, 5, 4, complex), link(1, s, 1, 5, complex), link(2, s, 2, 5, complex))
        .withDirectLinks(link(3, s, 1, 4, complex), link(4, s, 2, 4, complex));
  }

  static ChannelFile read(Path file) {
    return read(file, Mapping.STANDARD);
  }

  static ChannelFile read(Path file, Mapping mapping) {
    return ChannelFile.read(ByteSource.local(file.toString()), mapping);
  }

  static void assertHolds(ChannelFile file, int realizations, ChannelSource expected) {
    assertThat(file.size()).isEqualTo(realizations);
    ChannelSource actual = file.open();
    for (int s = realizations - 1; s >= 0; s--) {
      assertThat(actual.realization(s))
          .usingRecursiveComparison()
          .withEqualsForType(
              (a, b) -> a.numCols == b.numCols && Arrays.equals(a.data, b.data), ZMatrixRMaj.class)
          .isEqualTo(expected.realization(s));
    }
  }

  private static ZMatrixRMaj link(int link, long s, int rows, int columns, boolean complex) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double real = 1.0 + link + 7.0 * i + j + 100.0 * s;
        matrix.set(i, j, real, complex ? link - real / 4 : 0);
      }
    }
    return matrix;
  }
}
