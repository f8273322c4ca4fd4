package dev.starris.jobs.row;

import static dev.starris.jobs.row.PublishedTable.number;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The points of Mao et al. in three panels, or with {@code -Dpublished.all=true} in all of them.
 */
class RateSplittingPaperTest {
  private static final Set<String> QUICK = Set.of("13a", "16a", "18b");

  static Stream<Map<String, String>> points() throws IOException {
    return PublishedTable.lines("rsma-points").stream()
        .filter(line -> line.get("scheme").equals("none"))
        .filter(line -> Boolean.getBoolean("published.all") || QUICK.contains(line.get("figure")));
  }

  @ParameterizedTest
  @MethodSource("points")
  void aPointIsReachedAndTheCapacityIsNotPassed(Map<String, String> line) throws IOException {
    double ours = ours(line);

    assertThat(ours)
        .isGreaterThan(0.99 * (number(line, "sum_rate") - number(line, "reading_error")));
    for (Map<String, String> capacity : capacities(line)) {
      assertThat(ours).isLessThan(number(capacity, "sum_rate") + number(capacity, "reading_error"));
    }
  }

  /** None in the figures with floors. */
  private static List<Map<String, String>> capacities(Map<String, String> point)
      throws IOException {
    return PublishedTable.lines("rsma-points").stream()
        .filter(line -> line.get("scheme").equals("DPC"))
        .filter(
            line ->
                Stream.of("figure", "budget_dbm")
                    .allMatch(key -> line.get(key).equals(point.get(key))))
        .toList();
  }

  private static double ours(Map<String, String> line) {
    return PublishedTable.meanRate(
        "rate-splitting",
        "access=" + line.get("access"),
        "base-station.antennas=" + line.get("antennas"),
        "base-station.power=" + line.get("budget_dbm") + " dBm",
        "rate-floor=\"" + line.get("least_rate") + " bit/s/Hz\"",
        "per-user.weight=[" + line.get("user_weights").replace(" ", ", ") + "]",
        "per-user.position=" + positions(line));
  }

  /** The study explains how a position gives an amplitude and an angle. */
  private static List<String> positions(Map<String, String> line) {
    String[] amplitudes = line.get("amplitudes").split(" ", -1);
    String[] angles = line.get("angles_deg").split(" ", -1);
    List<String> positions = new ArrayList<>();
    for (int user = 0; user < angles.length; user++) {
      double metres = 1 / Double.parseDouble(amplitudes[user]);
      double x = metres * Double.parseDouble(angles[user]) / 180;
      positions.add("[%s m, %s m, 0 m]".formatted(x, Math.sqrt(metres * metres - x * x)));
    }
    return positions;
  }
}
