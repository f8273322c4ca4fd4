package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.store.TestFolder;
import dev.starris.jobs.study.Study;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.Complex_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Designs are made on an estimate, and scored on the truth. */
class EstimationTest {
  private static final String SOLVE =
      "solve --json --set method=direct --set traffic=unicast --set schemes=es --set realizations=20";
  private static final String ERROR = " --set csi.error=-15dB";

  @TempDir private Path directory;

  @Test
  void theDesignIsThatForTheEstimateAndItsRatesAreThoseOfTheTruth() throws IOException {
    Path estimates = directory.resolve("estimates.npz");
    Invocation.of("channels --estimates --set realizations=20 --to {}" + ERROR, estimates);
    List<JsonNode> believed = Invocation.of(SOLVE + " --channels {}", estimates).rows();
    List<JsonNode> rows = Invocation.of(SOLVE + ERROR).rows();

    for (int s = 0; s < 20; s++) {
      JsonNode row = rows.get(s);
      Channel truth = Study.of().points().get(0).openChannels().realization(s);
      assertThat(row.get("beamformers")).isEqualTo(believed.get(s).get("beamformers"));
      assertThat(row.get("status").asText()).isEqualTo("solved");
      assertThat(row.get("lower_bound_w").isNull()).isTrue();
      double[] rates = new double[2];
      for (int k = 0; k < 2; k++) {
        double sinr = received(truth, row, k, k) / (1e-12 + received(truth, row, k, 1 - k));
        rates[k] = Math.log1p(sinr) / Math.log(2);
        assertThat(row.get("rates").get(k).asDouble()).isCloseTo(rates[k], within(1e-9));
      }
      assertThat(row.get("targets_met").asBoolean()).isEqualTo(rates[0] >= 1 && rates[1] >= 1);
    }
    assertThat(rows).extracting(row -> row.get("targets_met").asBoolean()).contains(true, false);
  }

  private static double received(Channel channel, JsonNode row, int user, int beam) {
    Complex_F64 sum = new Complex_F64();
    for (int m = 0; m < channel.elements(); m++) {
      for (int n = 0; n < channel.antennas(); n++) {
        sum =
            sum.plus(
                new Complex_F64(channel.v().getReal(user, m), -channel.v().getImag(user, m))
                    .times(complex(row.get("coefficients").get(user).get(m)))
                    .times(new Complex_F64(channel.g().getReal(m, n), channel.g().getImag(m, n)))
                    .times(complex(row.get("beamformers").get(beam).get(n))));
      }
    }
    return sum.getMagnitude2();
  }

  private static Complex_F64 complex(JsonNode pair) {
    return new Complex_F64(pair.get(0).asDouble(), pair.get(1).asDouble());
  }

  @Test
  void aFileOfTheTrueChannelsGivesTheSameRowsWithTheSameSeed() throws IOException {
    Path file = directory.resolve("truth.npz");
    String swept = " --set seed=5 --set csi.error=[off,-15dB]";
    Invocation.of("channels --set realizations=20 --to {}" + swept, file);

    assertThat(rates(Invocation.of(SOLVE + swept + " --channels {}", file)))
        .hasSize(40)
        .isEqualTo(rates(Invocation.of(SOLVE + swept)));
    Invocation.of("channels --estimates --to {}" + swept, directory.resolve("estimates.npz"))
        .assertRefused("--estimates needs one value of csi.error");
  }

  private static List<JsonNode> rates(Invocation solve) throws IOException {
    return solve.rows().stream().map(row -> row.get("rates")).toList();
  }

  @Test
  void theShareAndTheRatesAreReportedAndNoBoundIs() throws Exception {
    TestRun run =
        new TestRun(
            directory,
            "out",
            "method = direct, traffic = unicast, schemes = es, realizations = 40",
            "objective = [power, sum-rate], csi.error = [off, -20 dB, -10 dB]");
    assertThat(run.run()).as(run.err()).isZero();
    String summary = " FROM '" + run.out + "/summary.csv' ";
    String rows = " FROM '" + run.out + "/results/*.parquet' ";

    assertThat(
            TestFolder.query(
                "SELECT objective, csi_error_db, round(share_targets_met, 9), round(mean_min_rate, 6)"
                    + summary
                    + "ORDER BY ALL"))
        .isEqualTo(
            TestFolder.query(
                "SELECT objective, csi_error_db::BIGINT, round(avg(targets_met::INT), 9), round(avg(min_rate), 6)"
                    + rows
                    + "GROUP BY ALL ORDER BY ALL"));
    // At either end of Wilson's interval, the share is 1.96 of that end's deviations away.
    for (String end : List.of("targets_met_ci_low", "targets_met_ci_high")) {
      assertThat(
              TestFolder.query(
                  "SELECT round(abs(e - share_targets_met) / sqrt(e * (1 - e) / 40), 4)"
                      + " FROM (SELECT *, %s e%s) WHERE e > 0 AND e < 1".formatted(end, summary)))
          .containsOnly("1.96");
    }
    assertThat(
            TestFolder.query(
                "SELECT DISTINCT csi_error_db IS NULL, share_proven_optimal IS NOT NULL,"
                    + " coalesce(mean_lower_bound_dbm, mean_gap_db, mean_rate_gap) IS NOT NULL"
                    + summary))
        .containsExactlyInAnyOrder("true true true", "false false false");
    assertThat(run.out()).contains("targets met").containsPattern("off +1.000 +2.000 +1.000");
    Stream.of("achieved-targets", "achieved-sum-rate", "achieved-min-rate", "sum-rate", "power")
        .map(name -> run.out.resolve("figures/" + name + "-vs-csi_error_db-unicast.svg"))
        .forEach(figure -> assertThat(figure).content().contains("error (dB)"));
  }
}
