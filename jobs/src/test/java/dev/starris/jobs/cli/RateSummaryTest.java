package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.store.TestFolder;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a study of all three objectives reports, against DuckDB's statistics of its rows. */
class RateSummaryTest {
  /** Student's quantile for 40 rows. */
  private static final double T = 2.0226909;

  private static final String SMALL =
      "method = direct, traffic = unicast, surface.elements = [4, 6], schemes = [es, random]";

  @TempDir static Path directory;
  private static TestRun run;

  @BeforeAll
  static void runTheStudy() throws Exception {
    run =
        new TestRun(
            directory,
            "all",
            SMALL,
            "realizations = 40",
            "objective = [power, sum-rate, min-rate]");
    assertThat(run.run()).as(run.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"sum-rate, sum_rate", "min-rate, min_rate"})
  void theSummaryHasTheMeanItsIntervalAndTheBound(String objective, String column)
      throws SQLException {
    String point = "objective = '" + objective + "' AND scheme = 'es' AND elements = 6";

    assertSame(
        "SELECT mean_{c}, {c}_ci_high, mean_rate_upper_bound, mean_rate_gap FROM '{o}/summary.csv' WHERE "
            + point,
        "SELECT avg({c}), avg({c}) + {t} * stddev({c}) / sqrt(40), avg(rate_upper_bound), avg(rate_upper_bound - {c}) FROM '{o}/results/*.parquet' WHERE "
            + point,
        column);
  }

  @ParameterizedTest
  @CsvSource({"sum-rate, sum_rate", "min-rate, min_rate"})
  void pairsDifferInBitsPerHertz(String objective, String column) throws SQLException {
    String point = "objective = '" + objective + "' AND elements = 6";

    assertSame(
        "SELECT abs(difference_rate), ci_high_rate - ci_low_rate FROM '{o}/differences.csv' WHERE "
            + point,
        "SELECT avg(d), 2 * {t} * stddev(d) / sqrt(40) FROM (SELECT sum(if(scheme = 'es', {c}, -{c})) d FROM '{o}/results/*.parquet' WHERE "
            + point
            + " GROUP BY realization)",
        column);
  }

  @Test
  void eachObjectiveHasItsFigure() {
    for (String objective : List.of("power", "sum-rate", "min-rate")) {
      assertThat(run.out.resolve("figures/" + objective + "-vs-elements-unicast.tex"))
          .content()
          .contains("{ES}", "{Random}")
          .contains(objective.equals("power") ? "(dBm)" : "(bit/s/Hz)");
    }
  }

  @Test
  void aPointEndsAtAPrecisionInBitsPerHertz() throws Exception {
    TestRun precise =
        new TestRun(
            directory,
            "precise",
            SMALL,
            "objective = sum-rate, certify = false, realizations = 100000",
            "stop.interval = \"0.1 bit/s/Hz\"");

    assertThat(precise.run()).as(precise.err()).isZero();

    assertThat(
            TestFolder.query(
                "SELECT sum_rate_ci_high - mean_sum_rate BETWEEN 0.05 AND 0.1 FROM '"
                    + precise.out
                    + "/summary.csv'"))
        .containsExactly("true", "true", "true", "true");
    assertThat(precise.run("--set", "stop.interval=0.1 dB")).isEqualTo(2);
    assertThat(precise.err()).contains("needs a value in bit/s/Hz for the objective sum-rate");
  }

  private static void assertSame(String reported, String expected, String column)
      throws SQLException {
    assertThat(numbers(reported, column)).containsExactly(numbers(expected, column), within(1e-6));
  }

  private static double[] numbers(String sql, String column) throws SQLException {
    List<String> rows =
        TestFolder.query(
            sql.replace("{c}", column).replace("{t}", "" + T).replace("{o}", run.out.toString()));
    assertThat(rows).hasSize(1);
    return Stream.of(rows.get(0).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
