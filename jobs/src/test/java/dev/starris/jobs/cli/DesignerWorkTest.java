package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withPrecision;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.OutsideTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program's parameters, extra numbers and trace, from the request to the folder's files. */
@DisabledOnOs(OS.WINDOWS)
class DesignerWorkTest {
  private static final String STUDY =
      """
      schemes = [], traffic = unicast, objective = sum-rate, realizations = 9, base-station.power = 1 W
      surface.elements = 3, base-station.antennas = 1, users.transmission = 0
      designers.mine { realizations = 4, parameters.rounds = [2, 3] }
      """;

  @TempDir private Path directory;

  @Test
  void aTraceIsScoredAsTheClosedFormSays() throws Exception {
    Path study = Files.writeString(directory.resolve("study.conf"), STUDY);

    List<JsonNode> rows = Invocation.of("solve --json {} {}", study, Path.of(program())).rows();

    assertThat(rows).hasSize(8);
    for (JsonNode row : rows) {
      int rounds = row.get("extra").get("rounds").asInt();
      double snr = row.get("extra").get("snr_at_1_W").asDouble();
      assertThat(row.get("trace_values")).hasSize(rounds);
      for (int i = 0; i < rounds; i++) {
        assertThat(row.get("trace_values").get(i).asDouble())
            .isCloseTo(Math.log1p(snr * (rounds - i)) / Math.log(2), withinPercentage(1e-9));
        assertThat(row.get("trace_valid").get(i).asBoolean()).isEqualTo(i == rounds - 1);
      }
      assertThat(row.get("trace_values").get(rounds - 1)).isEqualTo(row.get("sum_rate"));
    }
  }

  @Test
  void aFolderSummarisesAndExportsThem() throws Exception {
    TestRun run = new TestRun(directory, "out", STUDY);

    assertThat(run.run(program())).as(run.err()).isZero();

    assertThat(run.out()).contains("mine");
    Path summary = run.out.resolve("summary.csv");
    assertThat(column(summary, "designer")).containsExactly("mine", "mine");
    assertThat(column(summary, "parameters.rounds")).containsExactly("2", "3");
    assertThat(column(summary, "realizations")).containsExactly("4", "4");
    Path export = directory.resolve("rows.csv");
    assertThat(Invocation.of("export {} --to {}", run.out, export).status()).isZero();
    assertThat(numbers(export, "extra_rounds")).containsExactly(2, 3, 2, 3, 3, 4, 3, 4);
    assertThat(numbers(summary, "mean_extra_rounds")).containsExactly(2.5, 3.5);
  }

  @Test
  void convergenceAndTimeAreDrawnBesideOurs() throws Exception {
    TestRun run = new TestRun(directory, "out", STUDY.replace("schemes = []", "schemes = es"));
    assertThat(run.run(program())).as(run.err()).isZero();
    Path figures = run.out.resolve("figures");

    // Half of the traces of the first point end after two rounds, and keep their last value.
    Path table = figures.resolve("convergence.csv");
    assertThat(numbers(table, "running")).containsExactly(4, 4, 2, 4, 4, 4, 2);
    assertThat(numbers(table, "valid")).containsExactly(0, 2, 4, 0, 0, 2, 4);
    assertThat(numbers(table, "mean")[2]).isCloseTo(mean(run, "mine", 4), withinPercentage(1e-8));
    assertThat(figures.resolve("sum-rate-vs-iteration-unicast.svg"))
        .content()
        .contains("rounds = 2", "rounds = 3", "ES");
    assertThat(figures.resolve("time-vs-scheme-unicast.csv")).content().contains("mine", "ES");
    assertThat(figures.resolve("extra-rounds-vs-scheme-unicast.csv"))
        .content()
        .contains("3.5")
        .doesNotContain("ES");

    String named =
        " --set report.figures.a.plot=convergence --set report.figures.b={quantity=extra.rounds,along=parameters.rounds} --set report.figures.c.quantity=extra.absent";
    assertThat(Invocation.of("report {}" + named, run.out).err())
        .contains("report.figures.c: none of its rows has that quantity");
    assertThat(numbers(figures.resolve("a.csv"), "y")[0])
        .as("ours, on the designer's realizations")
        .isCloseTo(mean(run, "", 4), withinPercentage(1e-8));
    assertThat(numbers(figures.resolve("b.csv"), "y")).containsExactly(2.5, 3.5);
  }

  @Test
  void aLevelLineIsOverTheRealizationsOfTheTraceAtItsOwnSettings() throws Exception {
    String study =
        STUDY.replace("schemes = []", "schemes = es").replace("1 W", "[1 W, 4 W]")
            + "report.figures { a.plot = convergence, b.quantity = extra.absent }";
    TestRun run = new TestRun(directory, "out", study);

    assertThat(run.run(program())).as(run.err()).isZero();

    assertThat(run.err()).containsOnlyOnce("report.figures.b: none of its rows has");
    double[] levels = numbers(run.out.resolve("figures/a.csv"), "y");
    assertThat((levels[0] + levels[2]) / 2).isCloseTo(mean(run, "", 4), withinPercentage(1e-8));
    assertThat(run.out.resolve("figures/a.tex"))
        .content()
        .contains("Each mean is over 4 realizations");
  }

  @Test
  void thePapersAlgorithmConvergesToItsRowsAndIsTimedWithoutAnyDesigner() throws Exception {
    TestRun run =
        new TestRun(
            directory,
            "out",
            """
        schemes = es, traffic = unicast, method = [published, direct], realizations = 3
        surface.elements = 3
        report.figures { a.plot = convergence, b.quantity = time }
        """);

    assertThat(run.run()).as(run.err()).isZero();

    assertThat(
            run.select(
                "count(*) FILTER (method = 'published' AND len(string_split(trace_values, ',')) = sdp_solves + 1)"))
        .containsExactly("3");
    Path table = run.out.resolve("figures/convergence.csv");
    assertThat(column(table, "method")).hasSizeGreaterThan(2).containsOnly("published");
    double[] means = numbers(table, "mean");
    double watts =
        Double.parseDouble(run.select("avg(power_w) FILTER (method = 'published')").get(0));
    assertThat(means[means.length - 1]).isCloseTo(10 * Math.log10(watts) + 30, withPrecision(1e-8));
    assertThat(means[0]).isGreaterThan(means[means.length - 1]);
    assertThat(run.out.resolve("figures/a.csv")).content().contains("ES, published", "ES, direct");
    assertThat(run.out.resolve("figures/b.tex"))
        .content()
        .contains("quartiles", "includes its bound");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"extra\": [1, 2] | extra does not hold",
        "\"extra\": {\"history\": [1, 2]} | extra.history is not one real number",
        "\"extra\": {\"a b\": 1, \"a-b\": 2} | needs a name of its own",
        "\"trace\": [0.5, 0.7] | trace is not a list of designs",
        "\"trace\": [{\"c_r\": [1, 1, 1]}, {\"c_r\": [1]}] | trace[1] is no design, since c_r does not hold 3"
      })
  void whatIsNeitherIsAnError(String field, String message) throws IOException {
    Path study = Files.writeString(directory.resolve("study.conf"), STUDY);
    String option =
        "--designer=mine=read -r request; echo '{\"c_r\": [1, 1, 1], %s}'".formatted(field);

    assertThat(Invocation.of("solve --realization 0 {} {}", study, Path.of(option)).err())
        .contains(message);
  }

  @Test
  void aStudyNeedsASchemeOrADesigner() {
    Invocation.of("solve --set schemes=[]")
        .assertRefused("schemes is empty, and there is no designer");
  }

  /** Of a designer's sum rate on the first so many realizations. */
  private static double mean(TestRun run, String designer, int realizations) throws SQLException {
    return Double.parseDouble(
        run.select(
                "avg(sum_rate) FILTER (coalesce(designer, '') = '%s' AND realization < %s)"
                    .formatted(designer, realizations))
            .get(0));
  }

  private static String program() throws Exception {
    return "--designer=mine="
        + OutsideTool.find("python3")
        + " src/test/resources/designers/traced.py";
  }

  private static double[] numbers(Path csv, String name) throws IOException {
    return column(csv, name).stream()
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<String> column(Path csv, String name) throws IOException {
    List<String[]> lines =
        Files.readAllLines(csv).stream()
            .map(line -> line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
            .toList();
    int place = List.of(lines.get(0)).indexOf(name);
    return lines.stream().skip(1).map(cells -> cells[place]).toList();
  }
}
