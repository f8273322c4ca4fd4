package dev.starris.jobs.report;

import static dev.starris.jobs.report.MadeUpFolder.solved;
import static dev.starris.jobs.report.MadeUpFolder.without;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.row.RowNotes;
import dev.starris.jobs.row.RowRates;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Means that a reader could take for something else, in every output of a report. */
class MisleadingMeansTest extends InBrowser {
  /** Its designs are 1 dB worse than ours, but it gives up on the rows that need 10 dB more. */
  @ParameterizedTest
  @EnumSource(names = {"FAILED", "INVALID", "INFEASIBLE", "ERROR"})
  void aDesignerThatGivesUpOnHardRowsIsMarkedEverywhere(RowStatus status) throws IOException {
    Study study =
        Study.of("realizations=10", "schemes=es", "traffic=unicast", "surface.elements=[2, 4]")
            .withDesigners(List.of(new UserDesigner("mine", "1", Set.of())));
    MadeUpFolder folder =
        new MadeUpFolder(
            directory.resolve("out"),
            study,
            (point, realization) -> {
              boolean hard = realization < point.shape().elements();
              boolean mine = point.designer().isPresent();
              return mine && hard
                  ? without(point, realization, status, "too hard")
                  : solved(point, realization, (hard ? 10 : 0) + (mine ? 1 : 0));
            });
    String terminal = folder.command("report");
    browser.open(folder.path.resolve(Report.PAGE));

    assertThat(terminal).containsPattern("mine .* !1.00 +40%").contains("! This mean leaves out");
    assertThat(column(folder, "summary.csv", "share_left_out"))
        .containsExactlyInAnyOrder("0", "0", "0.2", "0.4");
    assertThat(column(folder, "differences.csv", "left_out")).containsExactly("2", "4");
    assertThat(column(folder, "differences.csv", "difference_db")).containsOnly("1.000000");
    assertThat(folder.path.resolve("figures/power-vs-elements-unicast.svg"))
        .content()
        .contains(">mine (up to 40% left out)<", ">ES<");
    assertThat(folder.path.resolve("figures/power-vs-elements-unicast.tex"))
        .content()
        .contains("addlegendentry{mine (up to 40\\% left out)}", "mine 20\\% at $M$~=~2");
    for (String part : List.of("#warning", "#means .chart", "#differences .chart")) {
      assertThat(browser.find(part).getText()).contains("mine (up to 40% left out)");
    }
    assertThat(browser.rows("#points")).anyMatch(row -> row.startsWith("mine|unicast|4|1.00|40%"));
  }

  @Test
  void aWeightedSumRateIsCalledSoEverywhere() throws IOException {
    Study study =
        Study.of(
            "realizations=2",
            "schemes=[es, ts]",
            "traffic=unicast",
            "surface.elements=[2, 4]",
            "objective=[power, sum-rate]",
            "per-user.weight=[1, 3]");
    RowRates rates = new RowRates(List.of(1.0, 2.0), 7, 1, null, true, null);
    MadeUpFolder folder =
        new MadeUpFolder(
            directory.resolve("out"),
            study,
            (point, at) ->
                new ResultRow(
                    point,
                    at,
                    RowStatus.SOLVED,
                    null,
                    1.0,
                    null,
                    null,
                    0,
                    0.5,
                    null,
                    rates,
                    RowNotes.NONE));
    String terminal = folder.command("report");
    browser.open(folder.path.resolve(Report.PAGE));

    assertThat(terminal).contains("objective=sum-rate (weighted sum rate)", "objective=power\n");
    for (String file : List.of("summary.csv", "differences.csv")) {
      assertThat(column(folder, file, "weighted"))
          .zipSatisfy(
              column(folder, file, "objective"),
              (weighted, objective) ->
                  assertThat(weighted).isEqualTo(String.valueOf(objective.equals("sum-rate"))));
    }
    for (String ending : List.of("svg", "tex")) {
      assertThat(folder.path.resolve("figures/sum-rate-vs-elements-unicast." + ending))
          .content()
          .contains("Mean weighted sum rate (bit/s/Hz)");
    }
    assertThat(browser.find("main").getText().replace('\n', ' '))
        .contains("Mean weighted sum rate", "Weighted sum rate over ES", "Weighted sum rate target")
        .doesNotContainPattern("(?i)(?<!weighted )sum rate");
    assertThat(browser.rows("#points"))
        .anyMatch(row -> row.startsWith("ES|weighted sum rate|unicast|2|7.000 bit/s/Hz|"))
        .anyMatch(row -> row.startsWith("ES|transmit power|unicast|2|30.00 dBm|"));
  }

  private static List<String> column(MadeUpFolder folder, String file, String name)
      throws IOException {
    List<String> lines = Files.readAllLines(folder.path.resolve(file));
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
  }
}
