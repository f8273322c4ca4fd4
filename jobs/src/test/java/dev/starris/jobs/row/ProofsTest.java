package dev.starris.jobs.row;

import static dev.starris.jobs.row.Rows.decibels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each cell of the table in docs/bounds.md: the share of rows proven, and the mean gap. */
class ProofsTest {
  private static final int REALIZATIONS = 100;
  private static final int FIRST_SIZE_COLUMN = 6;

  /** Rounding differs between processors, and moves a few rows across the threshold. */
  private static final long ROWS_THAT_MAY_MOVE = 3;

  static List<Arguments> cells() throws IOException {
    ManualTable table = ManualTable.read("bounds.md", "scheme");
    List<Arguments> cells = new ArrayList<>();
    for (List<String> row : table.rows()) {
      for (int column = FIRST_SIZE_COLUMN; column < row.size(); column++) {
        List<String> keys =
            List.of(
                "method=direct",
                "realizations=" + REALIZATIONS,
                "schemes=" + row.get(0).toLowerCase(Locale.ROOT),
                phases(row.get(1)),
                "traffic=" + row.get(2),
                "sinr." + row.get(2) + "=" + row.get(3),
                "users.transmission=" + row.get(4),
                "users.reflection=" + row.get(4),
                "base-station.antennas=" + row.get(5),
                "surface.elements=" + table.header().get(column).replace("M = ", ""));
        if (!row.get(column).isEmpty()) {
          cells.add(Arguments.of(keys, row.get(column)));
        }
      }
    }
    return cells;
  }

  private static String phases(String cell) {
    return cell.contains("bit")
        ? "surface.phase-bits=" + cell.charAt(0)
        : "surface.phases=" + (cell.isEmpty() ? "independent" : cell);
  }

  @ParameterizedTest
  @MethodSource("cells")
  void theManualStatesWhatIsProven(List<String> keys, String cell) {
    String[] claimed = cell.split("%, | dB", -1);
    double claimedGap = Double.parseDouble(claimed[1]);
    double[] gaps =
        Rows.of(keys.toArray(String[]::new)).stream()
            .mapToDouble(row -> decibels(row.powerWatts() / row.lowerBoundWatts()))
            .toArray();

    assertThat(DoubleStream.of(gaps).min().orElseThrow()).isNotNegative();
    assertThat(DoubleStream.of(gaps).filter(gap -> gap <= 0.01).count())
        .as("rows proven, %s", keys)
        .isCloseTo(Long.parseLong(claimed[0]), within(ROWS_THAT_MAY_MOVE));
    assertThat(DoubleStream.of(gaps).average().orElseThrow())
        .as("mean gap in dB, %s", keys)
        .isCloseTo(claimedGap, within(0.007 + 0.02 * claimedGap));
  }
}
