package dev.starris.datasets.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.Division;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.npz.NpzWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceTableTest {
  @TempDir Path folder;

  private ChannelFile read(int rows, String table) throws IOException {
    Path file = folder.resolve("two.npz");
    double[] values = Stream.of(table.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    try (ArrayWriter writer = new NpzWriter(Files.newOutputStream(file))) {
      writer.complexes("G", List.of(4, 5, 3), new double[120]);
      writer.complexes("v_t", List.of(4, 1, 5), new double[40]);
      writer.complexes("v_r", List.of(4, 1, 5), new double[40]);
      writer.reals("surface_table", List.of(rows, values.length / rows), values);
    }
    return ChannelFile.read(ByteSource.local(file.toString()), Mapping.STANDARD);
  }

  @Test
  void theTableDividesTheChannelAndIsPartOfItsFingerprint() throws IOException {
    ChannelFile file = read(2, "2 1 0 3 0 1");

    assertThat(file.warnings()).isEmpty();
    assertThat(Division.of(file.open().realization(3)))
        .isEqualTo(
            new Division(List.of(2, 3), List.of(List.of(true, false), List.of(false, true))));
    assertThat(file.fingerprint()).isNotEqualTo(read(2, "2 1 0 3 1 1").fingerprint());
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2 3 1 0 0 1, is 3×2",
    "2, 2 1 0 2 0 1, add up to 5",
    "2, 2.5 1 0 2.5 0 1, add up to 5",
    "2, 2 1 0 3 2 1, only 1 for the T side",
    "2, 2 0 1 3 0 1, exactly the T users"
  })
  void aWrongTableIsRefused(int rows, String table, String message) {
    assertThatThrownBy(() -> read(rows, table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
