package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The published results on NOMA and on the sum rate, for each line of their tables in
 * docs/paper.md.
 */
class OtherPapersTest {
  private static final Path NOMA_CURVES =
      Path.of("../datasets/reference/published-noma-curves.csv");
  private static final Path SUM_RATE_CHANNELS =
      Path.of("../../shared/outside/one-sided-m100-n4.npz");

  static List<List<String>> noma() throws IOException {
    return ManualTable.read("paper.md", "`schemes`").rows();
  }

  static List<List<String>> sumRate() throws IOException {
    return ManualTable.read("paper.md", "surface").rows();
  }

  @ParameterizedTest
  @MethodSource
  void noma(List<String> claimed) throws IOException {
    String scheme = claimed.get(0).replace("`", "");
    String phases = claimed.get(1).replace("`", "");
    DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
    for (String line : Files.readAllLines(NOMA_CURVES)) {
      if (line.startsWith("3a,2,2,noma," + scheme + "," + phases + ",")) {
        String[] cells = line.split(",", -1);
        double watts =
            mean(
                "noma",
                null,
                ResultRow::powerWatts,
                "schemes=" + scheme,
                "surface.phases=" + phases,
                "surface.elements=" + cells[6]);
        excess.accept(Double.parseDouble(cells[7]) - Rows.decibels(watts) - 30);
      }
    }

    assertThat(excess.getCount()).isEqualTo(5);
    PublishedCurvesTest.assertRange(excess, claimed.get(2), 0.01);
    assertThat(Math.max(-excess.getMin(), excess.getMax())).isLessThan(0.7);
  }

  @ParameterizedTest
  @MethodSource
  void sumRate(List<String> claimed) {
    assumeTrue(Files.exists(SUM_RATE_CHANNELS), "needs ../shared");
    String scheme = claimed.get(1).replace("`", "");

    double rate =
        mean(
            "sum-rate",
            SUM_RATE_CHANNELS.toString(),
            row -> row.rates().sum(),
            "schemes=" + scheme,
            "certify=false");

    assertThat(rate).isCloseTo(Double.parseDouble(claimed.get(3)), within(0.001));
  }

  private static double mean(
      String name, String channels, ToDoubleFunction<ResultRow> value, String... overrides) {
    Study study =
        Study.load(
            "../conf/paper/" + name + ".conf", List.of(overrides), channels, ByteSource::local);
    return Rows.of(study, 2).stream().mapToDouble(value).average().orElseThrow();
  }
}
