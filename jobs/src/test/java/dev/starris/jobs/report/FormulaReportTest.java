package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.cli.Main;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowNotes;
import dev.starris.jobs.row.RowRates;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.model.Aim;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two formulas of extreme sizes, with a swept constant, from stored rows to every output. */
class FormulaReportTest extends InBrowser {
  private static final String TINY = "-penalty * max(power, 0)";
  private static final String HUGE = "penalty * sum(rate)";

  private MadeUpFolder folder(String... overrides) throws IOException {
    Stream<String> keys =
        Stream.of(
            "realizations=4",
            "schemes=[es, ms]",
            "traffic=unicast",
            "base-station.power=20 dBm",
            "maximize=[\"%s\", \"%s\"]".formatted(TINY, HUGE),
            "constants.penalty=[1, 2, 4]");
    Study study = Study.of(Stream.concat(keys, Stream.of(overrides)).toArray(String[]::new));
    return new MadeUpFolder(directory.resolve("out"), study, FormulaReportTest::valued);
  }

  /** The mean is 2.5 times the penalty under ES and 1 more under MS, times -1e-13 or 1e9. */
  private static ResultRow valued(Point point, int realization) {
    Aim aim = point.demand().aim();
    double size =
        aim.constants().get("penalty") * (realization + 1)
            + (point.scheme().name().equals("ms") ? 1 : 0);
    RowRates rates =
        new RowRates(
            List.of(1.0, 1.0),
            2,
            1,
            null,
            true,
            size * (aim.formula().equals(TINY) ? -1e-13 : 1e9));
    return new ResultRow(
        point,
        realization,
        RowStatus.SOLVED,
        null,
        0.1,
        null,
        null,
        0,
        0.5,
        null,
        rates,
        RowNotes.NONE);
  }

  @Test
  void eachFormulaHasItsTableAndStaysTextInCsv() throws Exception {
    MadeUpFolder folder = folder();

    assertThat(folder.command("report"))
        .contains("maximize " + TINY, "maximize " + HUGE, "-2.500e-13", "1.100e10");
    String where = "WHERE maximize = '''%s' AND \"constants.penalty\" = 4".formatted(TINY);
    assertThat(
            TestFolder.query(
                    "SELECT mean_objective_value FROM '%s/summary.csv' %s"
                        .formatted(folder.path, where))
                .toString())
        .isEqualTo("[-1.0E-12, -1.1E-12]");
    assertThat(
            TestFolder.query(
                    "SELECT difference_objective FROM '%s/differences.csv' %s"
                        .formatted(folder.path, where))
                .toString())
        .isEqualTo("[-1.0E-13]");
  }

  @Test
  void thePageAndTheFiguresRunAlongTheConstant() throws IOException {
    MadeUpFolder folder = folder();
    open(folder);

    assertThat(browser.find("#means").getText())
        .contains("Mean of " + TINY, "Mean of " + HUGE, "penalty", "−1.5e-12", "−6e-13");
    assertThat(browser.find("#points").getText()).contains("−2.500e-13", "1.100e10");
    try (Stream<Path> files = Files.list(folder.path.resolve(Report.FIGURES))) {
      assertThat(files.filter(it -> it.toString().endsWith("-vs-constants_penalty-unicast.tex")))
          .hasSize(2)
          .anySatisfy(file -> assertThat(file).content().contains("10^{{-12}}"));
    }
  }

  @Test
  void aSummaryCanBeDrawnOverItsOwnStudy() throws IOException {
    MadeUpFolder first = folder();
    first.command("report");
    Path theirs = Files.copy(first.path.resolve("summary.csv"), directory.resolve("theirs.csv"));

    StringWriter said = new StringWriter();
    Main.run(
        new PrintWriter(said),
        new PrintWriter(said),
        "report",
        first.path.toString(),
        "--set",
        "report.overlay.file=\"" + theirs + "\"");
    browser.open(first.path.resolve(Report.PAGE));

    assertThat(said.toString()).doesNotContain("warning", "error");
    assertThat(browser.plotted("#means", "Reference "))
        .hasSize(6)
        .contains("2500000000.00", "11000000000.00");
  }
}
