package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The published results on NOMA and on the sum rate, for each line of their tables in
 * docs/paper.md.
 */
class OtherPapersTest {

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
    for (Map<String, String> line : PublishedTable.lines("noma-curves")) {
      if (Stream.of("figure", "access", "scheme", "phases")
          .map(line::get)
          .toList()
          .equals(List.of("3a", "noma", scheme, phases))) {
        double ours =
            PublishedTable.meanDbm(
                "noma",
                "schemes=" + scheme,
                "surface.phases=" + phases,
                "surface.elements=" + line.get("elements"));
        excess.accept(PublishedTable.number(line, "power_dbm") - ours);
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
        PublishedTable.meanRate(
            "sum-rate",
            "channels.file=\"" + SUM_RATE_CHANNELS + "\"",
            "schemes=" + scheme,
            "certify=false");

    assertThat(rate).isCloseTo(Double.parseDouble(claimed.get(3)), within(0.001));
  }
}
