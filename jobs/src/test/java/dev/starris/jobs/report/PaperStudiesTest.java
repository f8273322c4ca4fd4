package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.summary.PointTable;
import dev.starris.jobs.summary.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperStudiesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "elements",
        "antennas",
        "sinr",
        "elements-direct",
        "antennas-direct",
        "sinr-direct"
      })
  void theKeptSummaryHasThePointsAndRealizationsOfItsStudy(String name) throws IOException {
    Study study = Study.load("../conf/paper/" + name + ".conf", List.of(), null, ByteSource::local);
    PointTable table = new PointTable(study.points());
    List<String> lines = Files.readAllLines(Path.of("../docs/paper", name, "summary.csv"));

    assertThat(study.warnings()).isEmpty();
    assertThat(lines).hasSize(study.points().size() + 1);
    assertThat(study.points())
        .map(point -> String.join(",", table.cells(point).stream().map(Summary::text).toList()))
        .allMatch(
            cells ->
                lines.stream()
                    .anyMatch(line -> line.startsWith(cells + "," + study.realizations() + ",")));
  }
}
