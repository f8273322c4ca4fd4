package dev.starris.jobs.row;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rate objectives and NOMA against the independent search behind datasets/reference. */
class RateReferenceTest {
  private static final Path FOLDER = Path.of("../datasets/reference");

  private record Known(List<String> settings, int realization, double best) {
    static Known of(String[] line) {
      List<String> settings = new ArrayList<>(List.of("method=direct", "traffic=unicast"));
      settings.add("channels.file=" + FOLDER.resolve(line[0]));
      settings.addAll(List.of("schemes=" + line[2], "access=" + line[3], "objective=" + line[4]));
      settings.add(
          line[5].isEmpty()
              ? "sinr.unicast=" + line[6] + " dB"
              : "base-station.power=" + line[5] + " dBm");
      if (!line[7].isEmpty()) {
        settings.add("per-user.weight=[" + line[7].replace(" ", ", ") + "]");
      }
      return new Known(settings, Integer.parseInt(line[1]), Double.parseDouble(line[8]));
    }
  }

  static Stream<Named<List<Known>>> problems() throws IOException {
    return Files.readAllLines(FOLDER.resolve("best-known-rates.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .collect(groupingBy(line -> line[2] + " " + line[3] + " " + line[4]))
        .entrySet()
        .stream()
        .map(kind -> Named.of(kind.getKey(), kind.getValue().stream().map(Known::of).toList()));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void designsAreWithinATenthOfAPercentOnAverage(List<Known> known) {
    double shortfalls = 0;
    for (Map.Entry<List<String>, List<Known>> study :
        known.stream().collect(groupingBy(Known::settings)).entrySet()) {
      Stream<String> count = Stream.of("realizations=" + study.getValue().size());
      List<ResultRow> rows =
          Rows.of(Stream.concat(study.getKey().stream(), count).toArray(String[]::new));
      for (Known one : study.getValue()) {
        shortfalls += Math.max(0, shortfall(rows.get(one.realization), one.best));
      }
    }

    assertThat(shortfalls / known.size()).isLessThanOrEqualTo(0.001);
  }

  private static double shortfall(ResultRow row, double best) {
    return switch (row.point().demand().objective()) {
      case POWER -> {
        assertThat(row.lowerBoundWatts()).isLessThanOrEqualTo(best * (1 + 1e-6));
        yield row.powerWatts() / best - 1;
      }
      case SUM_RATE -> rateShortfall(row.rates().sum(), row, best);
      default -> rateShortfall(row.rates().min(), row, best);
    };
  }

  private static double rateShortfall(double rate, ResultRow row, double best) {
    assertThat(row.rates().upperBound()).isGreaterThanOrEqualTo(Math.max(rate, best) * (1 - 1e-6));
    return 1 - rate / best;
  }
}
