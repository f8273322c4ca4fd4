package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.value.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick lines of the table on the published method in docs/paper.md. */
class PrintedAlgorithmsTest {
  static List<List<String>> lines() throws IOException {
    return ManualTable.read("paper.md", "case").rows().stream()
        .filter(line -> line.get(1).equals("10") && !line.get(2).equals("20"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("lines")
  void theManualHasTheMeanPowerAndSubproblems(List<String> line) {
    String[] name = line.get(0).toLowerCase(Locale.ROOT).split(", ", -1);
    List<String> keys =
        List.of(
            "method=published",
            "schemes=" + name[0],
            "traffic=" + name[1],
            "surface.elements=" + line.get(1),
            "sinr." + name[1] + "=" + line.get(2) + " dB");
    List<ResultRow> rows =
        Rows.of(Study.load("../conf/paper/methods.conf", keys, null, ByteSource::local), 2);
    double watts = rows.stream().mapToDouble(ResultRow::powerWatts).average().orElseThrow();

    assertThat(Numbers.dbmOfWatts(watts)).isCloseTo(Double.parseDouble(line.get(4)), within(0.01));
    assertThat(rows.stream().mapToInt(ResultRow::sdpSolves).average().orElseThrow())
        .isCloseTo(Double.parseDouble(line.get(5)), within(0.5));
  }
}
