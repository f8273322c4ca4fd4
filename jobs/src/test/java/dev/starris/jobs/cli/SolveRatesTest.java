package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.study.Study;
import dev.starris.model.Channel;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rates, NOMA, baselines and ordinary RISs, as {@code solve} prints them. */
class SolveRatesTest {
  private static final String SMALL =
      "solve --set surface.elements=4 --set realizations=2 --set traffic=unicast";

  @ParameterizedTest
  @ValueSource(strings = {"users.transmission=0", "users.reflection=0"})
  void oneUserWithOneAntennaGetsTheRateOfAlignedPhases(String side) throws IOException {
    String[] keys = {side, "base-station.antennas=1", "surface.elements=4"};
    Channel channel = Study.of(keys).points().get(0).openChannels().realization(0);
    double amplitude = 0;
    for (int m = 0; m < 4; m++) {
      amplitude +=
          Math.hypot(channel.g().getReal(m, 0), channel.g().getImag(m, 0))
              * Math.hypot(channel.v().getReal(0, m), channel.v().getImag(0, m));
    }
    double rate = Math.log1p(0.1 * amplitude * amplitude / 1e-12) / Math.log(2);

    List<JsonNode> rows =
        Invocation.of(
                SMALL
                    + " --json --realization 0 --set objective=[sum-rate,min-rate]"
                    + " --set base-station.power=0.1W --set "
                    + String.join(" --set ", keys))
            .rows();

    assertThat(rows).hasSize(10);
    for (JsonNode row : rows) {
      assertThat(row.get("rates").get(0).asDouble()).isCloseTo(rate, within(1e-6));
      assertThat(row.get("rate_upper_bound").asDouble()).isBetween(rate - 1e-9, rate + 1e-3);
      assertThat(row.get("lower_bound_w").isNull()).isTrue();
    }
  }

  @Test
  void theTableAndJsonAgreeOnRatesAndOrder() throws IOException {
    String line =
        SMALL
            + " --set objective=sum-rate --set access=noma --set schemes=es --set per-user.weight=[1,3]";
    JsonNode row = Invocation.of(line + " --json").rows().get(0);
    List<String> table = Invocation.of(line).out().lines().toList();
    double first = row.get("rates").get(0).asDouble();
    double second = row.get("rates").get(1).asDouble();

    assertThat(row.get("sum_rate").asDouble()).isCloseTo(first + 3 * second, within(1e-12));
    assertThat(row.get("min_rate").asDouble()).isEqualTo(Math.min(first, second));
    assertThat(row.get("decoding_order").toString()).isIn("[0,1]", "[1,0]");
    assertThat(table.get(0)).contains("sum_rate", "decoding_order").doesNotContain("bound_dbm");
    assertThat(table.get(1).strip().split(" +", -1))
        .contains(
            String.format(Locale.ROOT, "%.3f,%.3f", first, second),
            row.get("decoding_order").toString().substring(1, 4));
  }

  @Test
  void randomPhasesRepeatWithTheSeedAlsoOnAFile() throws IOException {
    String line =
        "solve --json --channels ../datasets/samples/paper.npz --set realizations=2 --set traffic=unicast --set schemes=random";
    List<JsonNode> rows = Invocation.of(line).rows();
    Invocation reseeded = Invocation.of(line + " --set seed=2");

    assertThat(rows.get(0).get("coefficients"))
        .isEqualTo(Invocation.of(line).rows().get(0).get("coefficients"))
        .isNotEqualTo(rows.get(1).get("coefficients"))
        .isNotEqualTo(reseeded.rows().get(0).get("coefficients"));
    assertThat(reseeded.err()).doesNotContain("no effect");
  }

  @Test
  void withoutASurfaceOnlyDirectLinksServeTheUsers() throws IOException {
    String line = SMALL + " --json --set schemes=none";

    assertThat(Invocation.of(line).rows())
        .extracting(row -> row.get("status").asText())
        .containsExactly("infeasible", "infeasible");
    assertThat(Invocation.of(line + " --set direct-links.enabled=true").rows())
        .extracting(row -> row.get("status").asText() + " " + row.get("method").asText())
        .containsExactly("solved direct", "solved direct");
  }
}
