package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.OutsideTool;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowNotes;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import dev.starris.jobs.summary.Outage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class NamedFiguresTest extends InBrowser {
  private static final String STUDY =
      """
      realizations = 4
      schemes = [es, ts]
      traffic = unicast
      surface.elements = [2, 4, 6]
      sinr.unicast = [0 dB, 10 dB]
      """;

  /** Its rows are those of {@link InBrowser#row}. */
  private MadeUpFolder folder(String figures) throws IOException {
    Path file = Files.writeString(directory.resolve("study.conf"), STUDY + figures);
    Study study = Study.load(file.toString(), List.of(), null, ByteSource::local);
    return new MadeUpFolder(directory.resolve("out"), study, InBrowser::row);
  }

  private static List<String> lines(MadeUpFolder folder, String name) throws IOException {
    return Files.readAllLines(folder.path.resolve(Report.FIGURES).resolve(name));
  }

  @Test
  void aFigureHasTheChosenCurvesInTheirOrderUnderTheirNames() throws Exception {
    MadeUpFolder folder =
        folder(
            """
            report.figures.Fig1 {
              along = surface.elements
              where = "sinr.unicast = 10 dB"
              curves = [ts, "bound of es", es]
              names = ["In turns, $\\theta_1$", "Bound", "$\\\\beta$ \\\\input{x} 5%"]
              x { label = "$M \\times 2$", log = true }
              y { from = 4, to = 12 }
            }
            """);
    open(folder);

    assertThat(lines(folder, ".written")).containsExactly("Fig1.csv", "Fig1.svg", "Fig1.tex");
    assertThat(lines(folder, "Fig1.csv"))
        .filteredOn(line -> line.contains(",2,"))
        .map(line -> line.replaceFirst("(,2,\\d+\\.\\d\\d).*", "$1"))
        .containsExactly(
            "\"In turns, θ₁ (up to 25% left out)\",2,12.69",
            "Bound,2,7.69", "β \\input{x} 5%,2,9.69");
    assertThat(String.join("\n", lines(folder, "Fig1.tex")))
        .contains(
            "In turns, $\\theta _{1}$", "\\textbackslash{}input", "xmode=log", "ymin=4, ymax=12");
    assertThat(browser.strings("[document.querySelector('#figures img').naturalWidth > 0]"))
        .containsExactly("true");

    OutsideTool.working("pgfplots", "kpsewhich", "pgfplots.sty");
    Files.writeString(
        directory.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{pgfplots}\\begin{document}\\input{out/figures/Fig1}\\end{document}");
    assertThat(OutsideTool.run(directory, OutsideTool.find("pdflatex"), "-halt-on-error", "paper"))
        .contains("Output written");
  }

  @Test
  void aDesignersWorkIsOnThePageAndItsCurvesLookTheSameInEveryFigure() throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("study.conf"),
            STUDY
                + """
        designers.mine.parameters.step = [1, 2]
        report.figures { both.curves = mine, one.curves = ["mine, parameters.step=2"] }
        report.figures { both.where = "sinr_db=0", one.where = "sinr_db=0" }
        """);
    Study study =
        Study.load(file.toString(), List.of(), null, ByteSource::local)
            .withDesigners(List.of(new UserDesigner("mine", "1", Set.of())));
    MadeUpFolder folder =
        new MadeUpFolder(directory.resolve("out"), study, NamedFiguresTest::withWork);
    open(folder);

    List<String> colours =
        lines(folder, "both.tex").stream()
            .filter(it -> it.contains("definecolor"))
            .map(it -> it.substring(it.indexOf("HTML")))
            .toList();
    assertThat(colours).hasSize(2).doesNotHaveDuplicates();
    assertThat(lines(folder, "one.tex")).anyMatch(it -> it.endsWith(colours.get(1)));
    assertThat(browser.rows("#work"))
        .contains("mine, step = 2|unicast|2|0|1.500|−0.5543 to 3.554|0.2500|0.2500 to 0.2500");
    assertThat(browser.find("#work").getText())
        .contains("Mean rounds", "Median time for a design (s)", "share their work");
    browser.find("#work select option:nth-child(2)").click();
    assertThat(browser.strings("[document.querySelector('#work img').alt]"))
        .containsExactly("power-vs-iteration-unicast-elements_2-sinr_db_10.svg");
  }

  /** A designer takes 0.25 s, and as many rounds as the realization's index. */
  private static ResultRow withWork(Point point, int realization) {
    RowNotes notes =
        new RowNotes(
            Map.of("rounds", (double) realization), List.of(new RowNotes.Iterate(1.0, null, true)));
    return point.designer().isEmpty()
        ? row(point, realization)
        : new ResultRow(
            point,
            realization,
            RowStatus.SOLVED,
            null,
            1.0,
            null,
            null,
            0,
            0.25,
            null,
            null,
            notes);
  }

  @Test
  void numbersRunAlongXBeforeWordsAndNoBoundIsLostAlongWords() throws IOException {
    MadeUpFolder folder =
        folder(
            """
        method = [sdp, direct]
        report.figures.a { where = "sinr_db=0", curves = es }
        report.figures.b { where = "es, sinr_db=0, elements=2", curves = [sdp, "bound of direct"] }
        """);
    folder.command("report");

    assertThat(lines(folder, "a.csv")).anyMatch(line -> line.startsWith("\"ES, direct\",6,"));
    assertThat(lines(folder, "b.csv")).anyMatch(line -> line.startsWith("\"Proven lower bound"));
  }

  @Test
  void linksWithABudgetEachShareAFigureAndAnyWeightNamesTheAxis() throws IOException {
    Study study =
        Study.of(
            "realizations=1",
            "objective=sum-rate",
            "schemes=es",
            "traffic=unicast",
            "link=[downlink, uplink]",
            "per-user.weight=[[1, 1], [1, 2]]",
            "report.figures.a.along=weights",
            "report.figures.b.plot=outage");
    MadeUpFolder folder = new MadeUpFolder(directory.resolve("out"), study, new RowSolver()::solve);
    open(folder);

    assertThat(lines(folder, "a.csv")).hasSize(1 + 4);
    assertThat(lines(folder, "b.tex"))
        .filteredOn(line -> line.contains("addlegendentry"))
        .hasSize(4);
    assertThat(String.join("", lines(folder, "a.tex")))
        .contains("Mean weighted sum rate", ", power~=~30~dBm", "user power~=~23~dBm");
    assertThat(String.join("", lines(folder, "b.tex"))).contains("Weighted sum rate");
    assertThat(browser.find("#points").getText()).contains("Mean weighted sum rate");
  }

  @Test
  void theFileAndThePageGiveTheSameOutagesAndIntervals() throws IOException {
    MadeUpFolder folder = folder("");
    folder.command(
        "report",
        "--set",
        "report.figures.o={plot=outage, threshold=1 mW, along=elements, where=\"sinr_db=0\", curves=ts}");
    browser.open(folder.path.resolve(Report.PAGE));
    browser.find("#logOutage").click();
    browser.find("#logDistribution").click();

    // At M = 4, one row of TS has no design, and the others need -0.95, 0.05 and 1.05 dBm.
    assertThat(lines(folder, "o.csv").get(2)).startsWith("TS,4,0.75,0.19412").contains(",0.99369");
    for (long[] counts :
        new long[][] {{3, 4}, {0, 50}, {7, 1_000_000}, {40_000_000, 100_000_000}}) {
      Outage outage = new Outage(0, counts[0], counts[1]);
      List<String> ends =
          browser.strings("Object.values(exactPercent(...arguments))", counts[0], counts[1]);
      assertThat(Double.parseDouble(ends.get(1)))
          .isCloseTo(100 * outage.low(), withinPercentage(1e-3));
      assertThat(Double.parseDouble(ends.get(2)))
          .isCloseTo(100 * outage.high(), withinPercentage(1e-3));
    }
    assertThat(browser.find("#distribution .chart").getText()).contains("Realizations in outage");
  }

  @Test
  void whatCannotBeDrawnIsNamedAndTheRestIsDrawn() throws IOException {
    MadeUpFolder folder =
        folder(
            """
            report.figures.a { curves = [es, mine] }
            report.figures.b { where = "elements=99" }
            report.figures.c { along = antennas }
            report.figures.d { plot = outage, threshold = "1 bit/s/Hz" }
            """);

    assertThat(folder.command("report"))
        .contains(
            "a: no point is 'mine'",
            "b: no point has 'elements=99'",
            "c: its points have only one value of antennas",
            "d: a threshold in bit/s/Hz does not suit");
    assertThat(lines(folder, ".written")).containsExactly("a.csv", "a.svg", "a.tex");
    assertThat(lines(folder, "a.csv"))
        .hasSize(1 + 2 * 3)
        .last()
        .asString()
        .startsWith("\"ES, SINR = 10 dB\",6,");
  }
}
