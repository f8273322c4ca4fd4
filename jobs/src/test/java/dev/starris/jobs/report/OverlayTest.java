package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.overlay.OverlayFile;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlayTest {
  private static final String POINTS =
      """
      scheme,traffic,elements,antennas,phases,power_dbm
      es,unicast,15,,,1
      es,unicast,20,2,,2
      es,unicast,20,4,,3
      es,unicast,50,,,4
      es,multicast,10,,,5
      ms,unicast,10,,,6
      Own,unicast,10,,,7
      ts,unicast,,,coupled,8
      """;

  @TempDir Path directory;

  @Test
  void aPlotTakesThePointsWithinItsRangeThatAgreeWithIt() throws IOException {
    assertThat(drawn(study("surface.elements=[10, 20]")))
        .containsExactly(
            "Reference D55E00 (15.00, 1)",
            "Reference D55E00 (20.00, 2)",
            "Reference, Own E69F00 (10.00, 7)");
  }

  @Test
  void alongWordsAPointStandsAtItsSchemesMarker() throws IOException {
    assertThat(drawn(study("surface.elements=20"))).containsExactly("Reference D55E00 (0.00, 2)");
    assertThat(drawn(study("schemes=ts", "method=direct", "surface.phases=[independent, coupled]")))
        .containsExactly("Reference 009E73 (0.00, 8)");
  }

  @Test
  void aFileThatFitsNoPlotGetsAWarning() throws IOException {
    Study fitting = study("surface.elements=[10, 20]");
    Study other = study("sinr.unicast=[0 dB, 5 dB]");

    assertThat(Report.overlayWarning(fitting, file(fitting)))
        .hasValue("report.overlay.file: lines without a value of elements are left out: 1 of them");
    assertThat(Report.overlayWarning(other, file(other)).orElseThrow()).contains("of sinr_db");
  }

  @Test
  void runAndReportNameAMistypedLineAmongGoodOnes() throws IOException {
    Study study = study("surface.elements=[10, 20]", "realizations=2");
    Files.writeString(
        directory.resolve("points.csv"),
        "traffic,designer,elements,power_dbm\nunicast,,10,1\nunicst,,20,2\nunicast,mien,20,2");
    MadeUpFolder folder =
        new MadeUpFolder(
            directory.resolve("out"), study, (point, at) -> MadeUpFolder.solved(point, at, -20));

    assertThat(
            List.of(
                Report.overlayWarning(study, file(study)).orElseThrow(), folder.command("report")))
        .allMatch(
            said -> said.contains("points.csv:3: traffic") && said.contains("designer 'mien'"));
  }

  @Test
  void theFiguresReachThePointsEvenOnceTheirFileIsGone() throws IOException {
    Study study = study("surface.elements=[10, 20]", "realizations=2");
    MadeUpFolder folder =
        new MadeUpFolder(
            directory.resolve("out"), study, (point, at) -> MadeUpFolder.solved(point, at, -20));
    Files.delete(directory.resolve("points.csv"));
    folder.command("report");

    Path figures = folder.path.resolve(Report.FIGURES);
    assertThat(figures.resolve("power-vs-elements-unicast.tex"))
        .content()
        .contains("{(15,1) (20,2)}", "{(10,7)}", "Reference, Own");
    assertThat(figures.resolve("power-vs-elements-unicast.svg"))
        .content()
        .contains(">Reference<", ">Reference, Own<");
  }

  private Study study(String... overrides) throws IOException {
    Path file = Files.writeString(directory.resolve("points.csv"), POINTS);
    List<String> keys =
        new ArrayList<>(
            List.of("schemes=[es, ts]", "traffic=unicast", "report.overlay.file=" + file));
    keys.addAll(List.of(overrides));
    return Study.of(keys.toArray(String[]::new));
  }

  private static OverlayFile file(Study study) {
    return OverlayFile.of(study, ByteSource::local).orElseThrow();
  }

  private static List<String> drawn(Study study) {
    Overlay overlay = new Overlay(file(study).points());
    return Panels.of(Scenarios.of(study.points(), ReportSettings.DEFAULTS.compare())).stream()
        .flatMap(panel -> overlay.on(panel).stream())
        .map(Overlay.Group::series)
        .flatMap(
            series ->
                series.samples().stream()
                    .map(
                        at ->
                            String.format(
                                Locale.ROOT,
                                "%s %s (%.2f, %.0f)",
                                series.name(),
                                series.colour(),
                                at.x(),
                                at.y())))
        .toList();
  }
}
