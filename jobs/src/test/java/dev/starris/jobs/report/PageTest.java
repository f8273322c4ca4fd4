package dev.starris.jobs.report;

import static dev.starris.jobs.report.MadeUpFolder.solved;
import static dev.starris.jobs.report.MadeUpFolder.without;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowNotes;
import dev.starris.jobs.row.RowRates;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import dev.starris.model.Scheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. */
class PageTest extends InBrowser {
  private static final String ES = "#D55E00";
  private static final String ERROR_BAR =
      "path[stroke='" + ES + "'][fill='none']:not([stroke-width])";

  @Test
  void showsMeansAndMarksPointsThatLackDesigns() throws IOException {
    openSweep();
    assertThat(browser.count("#means .chart svg")).isEqualTo(2);
    assertThat(browser.plotted("#means", "ES")).containsExactly("-0.31", "-2.31", "-6.31");
    assertThat(browser.plotted("#means", "TS")).containsExactly("2.69", "0.13", "gap");
    assertThat(drawn("path[fill='" + ES + "'][fill-opacity='0.18']")).isEqualTo(1);
    assertThat(drawn("path[fill='#009E73'][transform]")).isEqualTo(1);
    assertThat(browser.find("#means .notes").getText())
        .contains("Filled markers", "No design on any realization: TS at M = 8.");
    assertThat(browser.find("#totals").getText())
        .isEqualTo(
            "48 rows at 12 points: 38 solved, 0 at the iteration limit, 8 infeasible, 2 failed.");
    assertThat(browser.rows("#points"))
        .hasSize(12)
        .contains("TS|unicast|8|0|–|100%|–|–|–|–|–|0|0|4|0");
    assertThat(browser.find("#study pre").getText()).contains("surface.elements = [2, 4, 8]");

    new Actions(browser.driver).moveToElement(browser.find("#means .chart"), -60, 0).perform();
    assertThat(browser.rows("#means .chart")).anyMatch(it -> it.matches("TS\\|0.13 dBm.*1 of 4"));
  }

  @Test
  void referencePointsAreDrawnAndHiddenWithTheirScheme() throws IOException {
    Path file = directory.resolve("theirs.csv");
    Files.writeString(file, "scheme,elements,power_dbm\nes,2,5\nts,3,7\n<i>Own</i>,4,9\n<b>,4,\n");
    open(PageTest::row, "surface.elements=[2, 4]", "report.overlay.file=" + file);

    assertThat(browser.plotted("#means", "Reference ")).containsExactly("5.00", "7.00");
    assertThat(browser.find("#means .chart").getText()).contains("Reference, <i>Own</i>");
    assertThat(browser.find("#warning").getText()).contains("theirs.csv:5: the line has no result");
    assertThat(browser.plotted("#outage", "Reference ")).isEmpty();
    browser.find("#show-0").click();
    assertThat(browser.plotted("#means", "Reference ")).containsExactly("7.00");
  }

  @Test
  void switchesAndMenusChangeTheCharts() throws IOException {
    openSweep();
    assertThat(drawn("path[stroke='" + ES + "'][stroke-dasharray]")).isZero();
    browser.find("#unrefined").click();
    browser.find("#bounds").click();
    assertThat(drawn("path[stroke='" + ES + "'][stroke-dasharray]")).isEqualTo(2);
    assertThat(browser.plotted("#means", "ES Algorithms 1 to 3")).startsWith("0.69");
    assertThat(browser.plotted("#means", "ES bound")).startsWith("-2.31");

    browser.find("#means option:nth-child(2)").click();
    assertThat(browser.plotted("#means", "ES")).startsWith("9.69");
    assertThat(browser.find("#outage option:checked").getText()).endsWith("SINR = 10 dB");

    assertThat(browser.plotted("#differences", "TS")).containsExactly("3.00", "3.00", "gap");
    browser.find("#reference option:nth-child(2)").click();
    assertThat(browser.plotted("#differences", "ES")).containsExactly("-3.00", "-3.00", "gap");

    browser.find("#show-1").click();
    assertThat(browser.plotted("#means", "TS")).isEmpty();
  }

  @Test
  void outageCountsRowsOverTheBudgetAndRowsWithoutADesign() throws IOException {
    openSweep();
    browser.find("#threshold-power").sendKeys(Keys.chord(Keys.SHIFT, Keys.HOME), "1.04");
    assertThat(browser.find("#note-power").getText()).contains("Showing 1.0 dBm");
    assertThat(browser.plotted("#outage", "ES")).containsExactly("25.00", "0.00", "0.00");
    assertThat(browser.plotted("#outage", "TS")).containsExactly("100.00", "50.00", "100.00");
    browser.find("#distribution option:nth-child(3)").click();
    assertThat(browser.plotted("#distribution", "TS"))
        .containsExactly("0.00", "25.00", "50.00", "75.00");
    assertThat(browser.rows("#distribution").get(1)).contains("|0.05|", "|50.0%|3.00|");
  }

  @Test
  void wordsAndSinglePointsGetErrorBars() throws IOException {
    open(PageTest::row, "surface.phases=[independent, coupled]");
    assertThat(drawn(ERROR_BAR)).isEqualTo(2);
    assertThat(browser.find("#means .chart").getText()).contains("coupled", "independent");

    open(PageTest::row, "schemes=es");
    assertThat(drawn(ERROR_BAR)).isEqualTo(1);
    assertThat(browser.find("#differences").isDisplayed()).isFalse();
  }

  @Test
  void ratesHaveTheirOwnUnitsAndTheirOutageLiesBelowTheTarget() throws IOException {
    open(
        (point, realization) -> {
          double rate = point.shape().elements() + realization;
          rate += point.surface().scheme() == Scheme.ES ? 0.5 : 0;
          RowRates rates = new RowRates(List.of(rate - 1, 1.0), rate, 1, rate + 2, true, null);
          return new ResultRow(
              point,
              realization,
              RowStatus.SOLVED,
              null,
              1.0,
              null,
              null,
              0,
              0.5,
              null,
              rates,
              RowNotes.NONE);
        },
        "objective=[sum-rate, min-rate]",
        "surface.elements=[2, 4]",
        "report.bounds=true");

    assertThat(browser.count("#means .chart svg")).isEqualTo(2);
    assertThat(browser.find("#means .chart").getText()).contains("Mean sum rate (bit/s/Hz)");
    assertThat(browser.find("main").getText()).doesNotContainIgnoringCase("weighted");
    assertThat(browser.plotted("#means", "ES")).containsExactly("4.00", "6.00");
    assertThat(browser.plotted("#means", "ES bound")).containsExactly("6.00", "8.00");
    assertThat(browser.plotted("#differences", "TS")).containsExactly("-0.50", "-0.50");
    browser.find("#threshold-sum-rate").sendKeys(Keys.chord(Keys.SHIFT, Keys.HOME), "4.5");
    assertThat(browser.plotted("#outage", "ES")).containsExactly("50.00", "0.00");
    assertThat(browser.plotted("#outage", "TS")).containsExactly("75.00", "25.00");
    assertThat(browser.count("#threshold-power")).isZero();
  }

  @Test
  void underAnEstimationErrorTheShareOfTargetsMetIsShown() throws IOException {
    open(
        (point, realization) -> {
          if (realization == 3) {
            return without(point, realization, RowStatus.FAILED, "no");
          }
          boolean met = realization < point.shape().elements();
          RowRates rates = new RowRates(List.of(1.0, 1.0), realization, 1, null, met, null);
          return new ResultRow(
              point,
              realization,
              RowStatus.SOLVED,
              null,
              1.0,
              null,
              null,
              0,
              0.5,
              null,
              rates,
              RowNotes.NONE);
        },
        "csi.error=-10 dB",
        "surface.elements=[2, 4]");

    assertThat(browser.count("#achieved .chart svg")).isEqualTo(3);
    assertThat(browser.find("#achieved .chart").getText()).contains("Share with all targets met");
    assertThat(browser.plotted("#achieved", "ES")).containsExactly("0.50", "0.75");
    assertThat(browser.find("#achieved thead").getText()).contains("Mean sum rate (bit/s/Hz)");
    assertThat(browser.rows("#achieved .scroll"))
        .hasSize(4)
        .first()
        .asString()
        .startsWith("ES|unicast|2|0.500|0.150 to 0.850|1.000|")
        .endsWith("|25%");
  }

  @Test
  void anyColumnMakesTheCurvesAndAWordIsALevelLine() throws IOException {
    open(
        (point, realization) -> {
          Object bits = Axis.named("phase_bits").valueAt(point);
          double loss = bits instanceof Integer count ? 4.0 / count : 0;
          return solved(point, realization, loss - point.shape().elements());
        },
        "schemes=es",
        "surface.elements=[2, 4]",
        "surface.phase-bits=[1, 2, continuous]",
        "report.compare=elements");

    assertThat(browser.plotted("#means", "M = 2")).containsExactly("2.00", "0.00");
    assertThat(browser.plotted("#means", "M = 4 Phase bits = continuous")).containsOnly("-4.00");
    assertThat(browser.plotted("#differences", "M = 4")).containsExactly("-2.00", "-2.00");
  }

  @Test
  void theSceneIsDrawnFromAbove() throws IOException {
    open(PageTest::row, "surface.elements=[2, 4]");
    assertThat(browser.count("#scene select")).isZero();
    assertThat(browser.plotted("#scene", "T users")).containsExactly("53.00");
    assertThat(browser.plotted("#scene", "R users")).containsExactly("47.00");

    open(
        PageTest::row,
        "per-user.position=[[-2 m, 52 m, 0 m], [3 m, 47 m, 0 m]]",
        "per-user.radius=[1 m, 1 m]",
        "surface.position.y=[40 m, 50 m]");
    assertThat(browser.plotted("#scene", "Surface")).containsExactly("40.00");
    assertThat(browser.plotted("#scene", "T users")).containsExactly("52.00", "47.00");
    browser.find("#scene option:nth-child(2)").click();
    assertThat(browser.find("#scene option:checked").getText()).endsWith("surface = 50 m");
    assertThat(browser.plotted("#scene", "R users")).containsExactly("47.00");
    assertThat(browser.plotted("#scene", "R users area")).contains("46.00", "48.00");
  }

  @Test
  void aStudyWithoutAnyDesignStillHasAPage() throws IOException {
    open((point, realization) -> without(point, realization, RowStatus.INFEASIBLE, "no"));
    assertThat(browser.find("#warning").getText()).contains("Rows without a design: 8");
    assertThat(browser.find("#bounds").isEnabled()).isFalse();
    assertThat(browser.plotted("#outage", "ES")).containsExactly("100.00");
  }

  @Test
  void aHeavyTailIsRingedAndItsMedianGiven() throws IOException {
    open(
        (point, realization) -> {
          boolean freak =
              point.surface().scheme() == Scheme.ES
                  && point.shape().elements() == 2
                  && realization == 0;
          return solved(point, realization, freak ? 60 : 7);
        },
        "surface.elements=[2, 4]");

    assertThat(browser.plotted("#means", "ES rings")).containsExactly("53.98");
    assertThat(browser.plotted("#means", "TS rings")).isEmpty();
    assertThat(browser.plotted("#differences", "TS rings")).hasSize(1);
    assertThat(browser.find("#means .notes").getText()).contains("median: ES 7.0 dBm at M = 2.");
    assertThat(browser.find("#warning").getText()).contains("decide the mean at 1 point");
    assertThat(browser.rows("#points"))
        .filteredOn(row -> row.endsWith("median, 7.00 dBm"))
        .hasSize(1);
  }

  @Test
  void errorsAreNoOutage() throws IOException {
    open(
        (point, realization) ->
            realization == 0 || point.shape().elements() == 8
                ? without(point, realization, RowStatus.ERROR, "a bug")
                : solved(point, realization, realization),
        "surface.elements=[2, 8]");
    browser.find("#threshold-power").sendKeys(Keys.chord(Keys.SHIFT, Keys.HOME), "2.5");

    assertThat(browser.plotted("#outage", "ES")).containsExactly("33.33", "gap");
    assertThat(browser.find("#warning").getText())
        .contains("threw an exception: 10, at 4 points")
        .doesNotContain("without a design");
    assertThat(browser.find("#means .notes").getText())
        .contains("ended in an error")
        .doesNotContain("design");
    assertThat(browser.find("#outage .chart").getText()).contains("ES (25% left out)");
  }

  @Test
  void aDesignerHasACurveAndItsErrorsAreNotOurs() throws IOException {
    Study study =
        Study.of("realizations=4", "schemes=es", "traffic=unicast", "surface.elements=[2, 4]")
            .withDesigners(List.of(new UserDesigner("mine", "1", Set.of())));
    open(
        new MadeUpFolder(
            directory.resolve("out"),
            study,
            (point, realization) ->
                point.designer().isPresent() && realization == 0
                    ? without(point, realization, RowStatus.ERROR, "it crashed")
                    : solved(point, realization, point.designer().isPresent() ? 3 : 1)));

    assertThat(browser.plotted("#differences", "mine")).containsExactly("2.00", "2.00");
    assertThat(browser.find("#warning").getText())
        .contains("program broke down: 2, at 2 points")
        .doesNotContain("bug in starris");
  }

  @Test
  void namesOfFilesAndFoldersStayText() throws IOException {
    String name = "<b>R&D \"$1\" {{data}} <!--<";
    Path channels = Files.createDirectory(directory.resolve(name)).resolve("script><i>.npz");
    Files.copy(Path.of("../datasets/samples/paper.npz"), channels);
    Study study =
        Study.load(null, List.of("realizations=2"), channels.toString(), ByteSource::local);
    open(new MadeUpFolder(directory.resolve("out " + name), study, PageTest::row));
    assertThat(browser.find("h1").getText()).isEqualTo("out " + name);
    assertThat(browser.find("#study pre").getText()).contains(channels.toString());
    assertThat(browser.count("b, i")).isZero();
    assertThat(browser.find("#scene").isDisplayed()).isFalse();
  }

  private static int drawn(String shape) {
    return browser.count("#means figure:first-child svg " + shape);
  }
}
