package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String SMALL = "solve --set surface.elements=4 --set realizations=2";

  @Test
  void theTableHasALineForEachRow() throws IOException {
    List<String> lines = Invocation.of(SMALL).out().lines().toList();
    double watts = Invocation.of(SMALL + " --json").rows().get(0).get("power_w").asDouble();

    assertThat(lines).hasSize(21);
    assertThat(lines.get(0).strip().split(" +", -1))
        .startsWith("realization", "scheme", "traffic", "sinr_db", "status", "power_dbm");
    assertThat(lines.get(1).strip().split(" +", -1))
        .startsWith(
            "0",
            "es",
            "unicast",
            "0",
            "solved",
            String.format(Locale.ROOT, "%.3f", 10 * Math.log10(1e3 * watts)));
  }

  @Test
  void jsonHasEveryColumnAndTheDesign() throws IOException {
    List<JsonNode> rows =
        Invocation.of(
                SMALL
                    + " --json --set schemes=[es,ts] --set traffic=multicast --set rician-factor.to-users=rayleigh")
            .rows();

    JsonNode es = rows.get(0);
    double sent = 0;
    for (JsonNode pair : es.get("beamformers").get(0)) {
      sent += Math.pow(pair.get(0).asDouble(), 2) + Math.pow(pair.get(1).asDouble(), 2);
    }
    assertThat(es.fieldNames())
        .toIterable()
        .containsExactlyElementsOf(Columns.all(true).stream().map(Column::name).toList());
    assertThat(es.get("power_w").asDouble()).isCloseTo(sent, withinPercentage(1e-10));
    assertThat(es.get("coefficients")).hasSize(2).allMatch(user -> user.size() == 4);
    assertThat(es.get("time_shares").isNull()).isTrue();
    assertThat(rows.get(1).get("time_shares")).hasSize(2);
  }

  @Test
  void oneRowIsReplayedWithItsTrace() throws IOException {
    ObjectNode row = (ObjectNode) Invocation.of(SMALL + " --json").rows().get(11);
    String replay = SMALL + " --trace --realization 1 --point " + row.get("point_id").asText();

    List<JsonNode> again = Invocation.of(replay + " --json").rows();

    assertThat(again).hasSize(1);
    JsonNode trace = ((ObjectNode) again.get(0)).remove("trace");
    assertThat(trace).hasSize(row.get("sdp_solves").asInt());
    assertThat(trace.get(trace.size() - 1).get("violation").asDouble()).isLessThanOrEqualTo(1e-7);
    assertThat(((ObjectNode) again.get(0)).<JsonNode>without("solve_seconds"))
        .isEqualTo(row.without("solve_seconds"));
    assertThat(Invocation.of(replay).out().lines().filter(line -> line.contains("violation")))
        .hasSameSizeAs(trace);
  }

  @Test
  void infeasibleRowsAreResults() throws IOException {
    assertThat(Invocation.of(SMALL + " --json --set schemes=ms --set surface.elements=1").rows())
        .hasSize(4)
        .allMatch(
            row -> row.get("status").asText().equals("infeasible") && row.get("power_w").isNull());
  }

  @ParameterizedTest
  @CsvSource({
    "solve absent.conf, there is no such file",
    "solve src, it is a folder",
    "solve --channels absent.npz, there is no such file",
    "solve --channels pom.xml, is not an .npz",
    "solve --channels src, this folder holds no .mat",
    "solve --set noise=-90, has no unit",
    "solve --realization 100, from 0 to 99",
    "solve --point 0123, has no point 0123",
    "solve --jsno, --json",
    "slove, mean: starris solve?",
    "rnu, mean: starris run?"
  })
  void badInputEndsWithStatus2(String line, String message) {
    Invocation result = Invocation.of(line);

    result.assertRefused(message);
    assertThat(result.out()).isEmpty();
  }
}
