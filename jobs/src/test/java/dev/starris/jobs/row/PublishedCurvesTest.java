package dev.starris.jobs.row;

import static dev.starris.jobs.row.Rows.decibels;
import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The studies in conf/paper against the published curves, for each cell of docs/paper.md. */
class PublishedCurvesTest {
  private static final Path PUBLISHED = Path.of("../datasets/reference/published-curves.csv");
  private static final Map<String, String> STUDIES =
      Map.of("6", "elements", "7", "antennas", "8", "sinr");

  /** What the README claims for the curves that agree. */
  private static final double MAX_DISTANCE_DB = 0.4;

  /** Curves that are decibels apart need only a tenth of the rows, whose mean is this uncertain. */
  private static final String FEWER_ROWS = "realizations=100";

  private static final double FEWER_ROWS_ERROR_DB = 0.4;

  private record Curve(String figure, String scheme, String traffic) {}

  @ParameterizedTest
  @MethodSource
  void agreeing(Curve curve, String claimed) throws IOException {
    DoubleSummaryStatistics excess = publishedOverOurs(curve);

    assertRange(excess, claimed, 0.01);
    assertThat(Math.max(-excess.getMin(), excess.getMax())).isLessThan(MAX_DISTANCE_DB);
  }

  @ParameterizedTest
  @MethodSource
  void withTwoAntennas(Curve curve, String claimed) throws IOException {
    assertRange(
        publishedOverOurs(curve, "base-station.antennas=2", FEWER_ROWS),
        claimed,
        FEWER_ROWS_ERROR_DB);
  }

  @ParameterizedTest
  @MethodSource
  void others(Curve curve, String claimed) throws IOException {
    assertRange(publishedOverOurs(curve, FEWER_ROWS), claimed, FEWER_ROWS_ERROR_DB);
  }

  static List<Arguments> agreeing() throws IOException {
    return cells("curve");
  }

  static List<Arguments> withTwoAntennas() throws IOException {
    return cells("with N = 2");
  }

  static List<Arguments> others() throws IOException {
    return cells("other curves");
  }

  private static List<Arguments> cells(String tableName) throws IOException {
    ManualTable table = ManualTable.read("paper.md", tableName);
    List<Arguments> cells = new ArrayList<>();
    for (List<String> row : table.rows()) {
      String[] name = row.get(0).toLowerCase(Locale.ROOT).split(", ", -1);
      for (int column = 1; column < row.size(); column++) {
        String figure = table.header().get(column).replace("Fig. ", "");
        cells.add(Arguments.of(new Curve(figure, name[0], name[1]), row.get(column)));
      }
    }
    return cells;
  }

  static void assertRange(DoubleSummaryStatistics excess, String claimed, double error) {
    String[] ends = claimed.replace('−', '-').split(" to ", -1);
    assertThat(excess.getMin()).isCloseTo(Double.parseDouble(ends[0]), within(error));
    assertThat(excess.getMax()).isCloseTo(Double.parseDouble(ends[1]), within(error));
  }

  /** In dB, over the points of the curve, which the study must have exactly. */
  private static DoubleSummaryStatistics publishedOverOurs(Curve curve, String... overrides)
      throws IOException {
    List<String[]> lines =
        Files.readAllLines(PUBLISHED).stream()
            .map(line -> line.split(",", -1))
            .filter(line -> curve.equals(new Curve(line[0], line[2], line[1])))
            .toList();
    Map<Double, Double> publishedDbm =
        lines.stream()
            .collect(
                Collectors.toMap(line -> Double.valueOf(line[4]), line -> Double.valueOf(line[5])));
    Stream<String> keys = Stream.of("schemes=" + curve.scheme, "traffic=" + curve.traffic);
    Study study =
        Study.load(
            "../conf/paper/" + STUDIES.get(curve.figure) + ".conf",
            Stream.concat(keys, Stream.of(overrides)).toList(),
            null,
            ByteSource::local);
    Map<Double, Double> ourWatts =
        Rows.of(study, 2).stream()
            .collect(
                groupingBy(
                    row -> valueOf(lines.get(0)[3], row.point()),
                    averagingDouble(ResultRow::powerWatts)));

    assertThat(ourWatts).containsOnlyKeys(publishedDbm.keySet());
    return ourWatts.keySet().stream()
        .mapToDouble(x -> publishedDbm.get(x) - decibels(ourWatts.get(x)) - 30)
        .summaryStatistics();
  }

  private static double valueOf(String column, Point point) {
    int index = PointColumn.ALL.stream().map(PointColumn::name).toList().indexOf(column);
    return ((Number) point.cells().get(index)).doubleValue();
  }
}
