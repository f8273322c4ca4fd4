package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each model, as a study poses it, against the independent search behind datasets/reference. */
class ModelReferenceTest {
  private static final Path FOLDER = Path.of("../datasets/reference");
  private static final int REALIZATIONS = 2;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/reference-models.csv", delimiter = '|')
  void aStudyReachesTheBestKnownValue(String name, String file, String column, String settings)
      throws IOException {
    List<String> overrides =
        new ArrayList<>(List.of("traffic=unicast", "schemes=es", "realizations=" + REALIZATIONS));
    overrides.add("channels.file=" + FOLDER.resolve("four-users-" + file + ".npz"));
    overrides.addAll(List.of(settings.split("; ", -1)));
    List<Double> known =
        Files.readAllLines(FOLDER.resolve("best-known-models.csv")).stream()
            .filter(line -> line.startsWith(name + ","))
            .map(line -> Double.valueOf(line.substring(line.lastIndexOf(',') + 1)))
            .toList();

    List<ResultRow> rows = Rows.of(overrides.toArray(String[]::new));

    assertThat(rows).hasSize(REALIZATIONS);
    for (ResultRow row : rows) {
      double best = known.get((int) row.realization());
      double sign = row.point().demand().aim().maximizes() ? 1 : -1;
      assertThat(row.status()).as(row.message()).isEqualTo(RowStatus.SOLVED);
      // A design far better than the best known would show that the study posed a wider problem.
      assertThat(sign * (1 - value(row, column) / best)).isBetween(-0.05, 0.03);
      for (String bound : List.of("lower_bound_w", "rate_upper_bound", "objective_bound")) {
        if (value(row, bound) != null) {
          assertThat(sign * (best / value(row, bound) - 1)).as(bound).isLessThan(1e-6);
        }
      }
    }
  }

  private static Double value(ResultRow row, String name) {
    return (Double)
        Columns.all(false).stream()
            .filter(column -> column.name().equals(name))
            .findAny()
            .orElseThrow()
            .valueIn(row);
  }
}
