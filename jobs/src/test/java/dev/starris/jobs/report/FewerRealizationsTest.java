package dev.starris.jobs.report;

import static dev.starris.jobs.report.MadeUpFolder.solved;
import static dev.starris.jobs.report.MadeUpFolder.without;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A designer on the first 30 of 200 realizations, in every output of a report. */
class FewerRealizationsTest extends InBrowser {
  /** Student's quantile for 28 degrees of freedom, from a table. */
  private static final double STUDENT = 2.048407;

  @Test
  void theAdjustedMeanIsThatOfARegressionInDuckDbAndIsShownEverywhere() throws Exception {
    MadeUpFolder folder = folder(FewerRealizationsTest::usual, "schemes=[ms, es]");
    String terminal = folder.command("report");
    String local = Files.readString(folder.path.resolve("summary.csv"));

    List<String> lines =
        TestFolder.query(
            """
            WITH ours AS (
              SELECT elements, realization, power_w AS x FROM %s
              WHERE designer IS NULL AND scheme = 'es'),
            fit AS (
              SELECT elements, regr_slope(power_w, x) AS b, avg(power_w) AS y,
                avg(x) - regr_avgx(power_w, x) AS luck, var_samp(x) / 200 AS of_control,
                regr_syy(power_w, x) * (1 - regr_r2(power_w, x)) / 28 AS residual,
                regr_sxx(power_w, x) AS sxx
              FROM ours LEFT JOIN (FROM %1$s WHERE designer = 'mine') USING (elements, realization)
              GROUP BY elements)
            SELECT y + b * luck, sqrt(residual * (1 / 30 + luck * luck / sxx) + b * b * of_control),
              adjusted_mean, adjusted_ci_low, adjusted_ci_high
            FROM fit JOIN '%s/summary.csv' USING (elements)
            WHERE adjusted_mean IS NOT NULL ORDER BY elements
            """
                .formatted(folder.sql(), folder.path));
    assertThat(lines).hasSize(2);
    for (String line : lines) {
      double[] cells =
          Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      assertThat(cells[2]).isCloseTo(dbm(cells[0]), within(1e-8));
      assertThat(cells[3]).isCloseTo(dbm(cells[0] - STUDENT * cells[1]), within(1e-6));
      assertThat(cells[4]).isCloseTo(dbm(cells[0] + STUDENT * cells[1]), within(1e-6));
      String shown = Unit.DBM.text(cells[2]);
      assertThat(terminal.substring(terminal.indexOf("adjusted mean dBm"))).contains(shown);
      browser.open(folder.path.resolve(Report.PAGE));
      assertThat(browser.rows("#points"))
          .anyMatch(it -> it.startsWith("mine") && it.contains(shown));
    }
    String note = "Adjusted means";
    assertThat(browser.find("#means").getText()).contains(note);
    assertThat(folder.path.resolve("figures/power-vs-elements-unicast.svg"))
        .content()
        .contains(note);
    assertThat(
            TestFolder.query(
                "SELECT DISTINCT pairs, left_out + reference_left_out FROM '%s/differences.csv' WHERE designer = 'mine' OR reference_designer = 'mine'"
                    .formatted(folder.path)))
        .containsExactly("30 0");

    folder.command("report", "--master", "local[2]", "--set", "report.compare=elements");
    assertThat(folder.path.resolve("summary.csv")).hasContent(local);
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=[sdp, direct]", "search.effort=2", "designers.mine.scheme=ms"})
  void anyDesignOfOursForTheSameProblemServes(String setting) throws Exception {
    assertThat(adjusted(folder(FewerRealizationsTest::usual, setting))).containsExactly("2", "4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"they fail", "we fail", "their tail", "our tail", "we lack a row", "few"})
  void aPointWhereItDoesNotApplyHasNone(String trouble) throws Exception {
    MadeUpFolder folder =
        folder(
            (point, realization) -> {
              boolean theirs = point.designer().isPresent();
              boolean hit = point.shape().elements() == 2 && realization == (theirs ? 7 : 150);
              if (hit && trouble.equals(theirs ? "they fail" : "we fail")) {
                return without(point, realization, RowStatus.FAILED, "too hard");
              }
              if (hit && trouble.equals(theirs ? "their tail" : "our tail")) {
                return solved(point, realization, 40);
              }
              boolean lacking =
                  theirs
                      ? trouble.equals("few") && realization >= 9
                      : trouble.equals("we lack a row") && realization == 7;
              return lacking && point.shape().elements() == 2 ? null : usual(point, realization);
            });
    assertThat(adjusted(folder)).containsExactly("4");
  }

  private static List<String> adjusted(MadeUpFolder folder) throws Exception {
    folder.command("report");
    return TestFolder.query(
        "SELECT elements FROM '%s/summary.csv' WHERE adjusted_mean IS NOT NULL ORDER BY 1"
            .formatted(folder.path));
  }

  private MadeUpFolder folder(BiFunction<Point, Integer, ResultRow> rowAt, String... more)
      throws IOException {
    Stream<String> settings =
        Stream.of(
            "realizations=200",
            "designers.mine.realizations=30",
            "schemes=es",
            "traffic=unicast",
            "surface.elements=[2, 4]");
    Study study =
        Study.of(Stream.concat(settings, Stream.of(more)).toArray(String[]::new))
            .withDesigners(List.of(new UserDesigner("mine", "1", Set.of())));
    return new MadeUpFolder(
        directory.resolve("out"),
        study,
        (point, realization) ->
            realization < point.realizations() ? rowAt.apply(point, realization) : null);
  }

  private static ResultRow usual(Point point, int realization) {
    double channel = new SplittableRandom(realization).nextDouble(4);
    double own = new SplittableRandom(31L * point.id().hashCode() + realization).nextDouble();
    return solved(point, realization, channel + own + (point.designer().isPresent() ? 1 : 0));
  }

  private static double dbm(double watts) {
    return 10 * Math.log10(watts) + 30;
  }
}
