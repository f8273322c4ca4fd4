package dev.starris.jobs.row;

import static dev.starris.jobs.row.Rows.decibels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each figure in the tables of docs/bounds.md. */
class ProofsTest {
  /** Rounding differs between processors, and moves a few rows across the threshold. */
  private static final double PERCENT_THAT_MAY_MOVE = 3;

  static List<Arguments> twoUsers() throws IOException {
    ManualTable table = ManualTable.read("bounds.md", "two users");
    List<Arguments> cells = new ArrayList<>();
    for (List<String> row : table.rows()) {
      for (int column = 1; column < row.size(); column++) {
        String size = table.header().get(column).replace("M", "surface.elements");
        if (!row.get(column).isEmpty()) {
          cells.add(Arguments.of(size + " " + row.get(0), row.get(column)));
        }
      }
    }
    return cells;
  }

  static List<Arguments> fourUsers() throws IOException {
    return ManualTable.read("bounds.md", "four users").rows().stream()
        .map(row -> Arguments.of(row.get(0), row.get(1)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("twoUsers")
  void theManualStatesWhatIsProvenForTwoUsers(String keys, String cell) {
    String[] claimed = cell.split("%, | dB", -1);
    double[] gaps = gaps("realizations=100 " + keys);

    assertThat(100.0 * DoubleStream.of(gaps).filter(gap -> gap <= 0.01).count() / gaps.length)
        .as("percent proven, %s", keys)
        .isCloseTo(Double.parseDouble(claimed[0]), within(PERCENT_THAT_MAY_MOVE));
    assertMean(gaps, Double.parseDouble(claimed[1]), 0.007, keys);
  }

  @ParameterizedTest
  @MethodSource("fourUsers")
  void theManualStatesTheGapsForFourUsers(String keys, String cell) {
    double[] gaps =
        gaps(
            "realizations=30 users.transmission=2 users.reflection=2 surface.elements=20 base-station.antennas=4 "
                + (keys.contains("objective") ? "base-station.power=20dBm " : "")
                + keys);

    // A better search narrows a gap, so these depend on its luck more than those of two users.
    assertMean(
        gaps,
        Double.parseDouble(cell.replaceAll(" dB|%", "")),
        cell.endsWith("%") ? 0.15 : 0.02,
        keys);
  }

  private static void assertMean(double[] gaps, double claimed, double slack, String keys) {
    assertThat(DoubleStream.of(gaps).min().orElseThrow()).isNotNegative();
    assertThat(DoubleStream.of(gaps).average().orElseThrow())
        .as("mean gap, %s", keys)
        .isCloseTo(claimed, within(slack + 0.02 * claimed));
  }

  /** In dB for the power, and in percent otherwise. Of two values for a key, the later counts. */
  private static double[] gaps(String keys) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String setting :
        ("method=direct schemes=es traffic=unicast " + keys).replace("`", "").split(" ", -1)) {
      settings.put(setting.substring(0, setting.indexOf('=')), setting);
    }
    return Rows.of(settings.values().toArray(String[]::new)).stream()
        .mapToDouble(ProofsTest::gap)
        .toArray();
  }

  private static double gap(ResultRow row) {
    if (row.lowerBoundWatts() != null) {
      return decibels(row.powerWatts() / row.lowerBoundWatts());
    }
    return 100 * (row.rates().upperBound() / row.rates().objectiveValue() - 1);
  }
}
